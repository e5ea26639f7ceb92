package cma.formats.products;

import cma.api.data.Source;
import cma.api.data.TimeSeries;
import cma.api.service.InputException;
import cma.api.text.Lines;
import cma.api.time.Epoch;
import cma.api.time.Span;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/**
 * What one pass over a file tells without parsing it. The pass also meets any damage to its packing.
 *
 * @param lines how many line feeds it has
 * @param tail its last bytes
 */
record Skim(long bytes, long lines, byte[] tail) {
    private static final int TAIL = 1 << 13;

    static Skim of(Source source) throws IOException {
        byte[] buffer = new byte[1 << 16];
        byte[] tail = new byte[TAIL];
        long bytes = 0;
        long lines = 0;
        try (InputStream in = source.open()) {
            for (int count = in.read(buffer); count >= 0; count = in.read(buffer)) {
                for (int i = 0; i < count; i++) {
                    lines += buffer[i] == '\n' ? 1 : 0;
                }
                int fresh = Math.min(count, TAIL);
                System.arraycopy(tail, fresh, tail, 0, TAIL - fresh);
                System.arraycopy(buffer, count - fresh, tail, TAIL - fresh, fresh);
                bytes += count;
            }
        }
        return new Skim(bytes, lines, Arrays.copyOfRange(tail, (int) Math.max(0, TAIL - bytes), TAIL));
    }

    /** The words of the last line that has any. */
    List<String> lastRow() {
        String text = text(tail).stripTrailing();
        return words(text.substring(text.lastIndexOf('\n') + 1));
    }

    boolean endsWithinALine() {
        return tail.length > 0 && tail[tail.length - 1] != '\n';
    }

    /** With one character for each byte. */
    static String text(byte[] bytes) {
        return new String(bytes, StandardCharsets.ISO_8859_1);
    }

    static List<String> words(String line) {
        return List.of(line.strip().split("\\s+", -1));
    }

    /** The span of a series, from some of its first epochs and its last. Empty if they are not in order. */
    static Optional<Span> span(List<Epoch> first, Epoch last) {
        Epoch end = last.plus(TimeSeries.of(first).sampling());
        return end.isAfter(first.get(0)) ? Optional.of(new Span(first.get(0), end)) : Optional.empty();
    }

    static InputException cut(Source source) {
        return new InputException(source.name() + " ends before its last record. " + Lines.CUT);
    }
}
