package cma.formats.products;

import cma.api.data.Source;
import cma.api.time.Epoch;
import cma.api.time.Span;
import cma.formats.text.OrbitLabels;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A Level-1B file as far as its header and its first and last records tell.
 *
 * @param first the words of the first record; of a binary one, only the time and the two letters that may follow it
 * @param span empty without records
 */
record Level1bRecords(List<Map.Entry<String, String>> header, List<String> first, Optional<Span> span) {
    private static final Pattern END = Pattern.compile("(?i)END OF (YAML )?HEADER[^\\n]*\\n");
    private static final Pattern TIME = Pattern.compile("-?\\d{1,10}");

    /** Enough to tell the sampling. */
    private static final int FIRST_RECORDS = 9;

    /** @return empty for a file that is not laid out as usual, and has to be read in full */
    static Optional<Level1bRecords> of(Source source) throws IOException {
        String head = Skim.text(source.head());
        Matcher end = END.matcher(head);
        if (!end.find()) {
            return Optional.empty();
        }
        List<Map.Entry<String, String>> header =
                head.substring(0, end.end()).lines().map(OrbitLabels::entry).toList();
        String announced = value(header, "NUMBER OF DATA RECORDS|num_records");
        if (!announced.matches("\\d{1,9}")) {
            return Optional.empty();
        }
        int count = Integer.parseInt(announced);
        Skim skim = Skim.of(source);
        if (value(header, "FILE FORMAT.*").equals("0")) {
            return binary(source, header, end.end(), count, skim);
        }
        List<List<String>> rows = head.substring(end.end())
                .lines()
                .filter(line -> !line.isBlank())
                .limit(FIRST_RECORDS)
                .map(Skim::words)
                .toList();
        // Published GRACE-FO files can end before their count.
        boolean tooFew = end.group(1) == null && skim.lines() + 1 - header.size() < count;
        if (rows.isEmpty() && !tooFew) {
            return Optional.of(new Level1bRecords(header, List.of(), Optional.empty()));
        }
        List<String> last = skim.lastRow();
        // A whole record ends with its eight flags.
        if (tooFew
                || (skim.endsWithinALine()
                        && (last.size() < rows.get(0).size()
                                || last.get(last.size() - 1).length() < 8))) {
            throw Skim.cut(source);
        }
        if (!Stream.concat(rows.stream(), Stream.of(last))
                .allMatch(row -> TIME.matcher(row.get(0)).matches())) {
            return Optional.empty();
        }
        return Optional.of(new Level1bRecords(
                header,
                rows.get(0),
                span(rows.stream().map(Level1bRecords::time).toList(), time(last))));
    }

    private static Optional<Level1bRecords> binary(
            Source source, List<Map.Entry<String, String>> header, int start, int count, Skim skim) {
        long bytes = skim.bytes() - start;
        if (count == 0 || bytes % count != 0 || bytes / count < 2 * Integer.BYTES) {
            return Optional.empty();
        }
        ByteBuffer head = ByteBuffer.wrap(source.head());
        int length = (int) (bytes / count);
        if (length > skim.tail().length || start + length > head.limit()) {
            return Optional.empty();
        }
        List<Epoch> first = IntStream.range(0, Math.min(FIRST_RECORDS, (head.limit() - start) / length))
                .mapToObj(i -> Epoch.ofSeconds(head.getInt(start + i * length)))
                .toList();
        Epoch last = Epoch.ofSeconds(ByteBuffer.wrap(skim.tail()).getInt(skim.tail().length - length));
        return Optional.of(new Level1bRecords(
                header,
                List.of(
                        Integer.toString(head.getInt(start)),
                        String.valueOf((char) head.get(start + Integer.BYTES)),
                        String.valueOf((char) head.get(start + Integer.BYTES + 1))),
                span(first, last)));
    }

    private static Epoch time(List<String> row) {
        return Epoch.ofSeconds(Long.parseLong(row.get(0)));
    }

    private static Optional<Span> span(List<Epoch> first, Epoch last) {
        return Skim.span(first, last).or(() -> Optional.of(new Span(last, last.plus(1))));
    }

    /** Of the first entry whose label matches; empty if there is none. */
    String value(String label) {
        return value(header, label);
    }

    private static String value(List<Map.Entry<String, String>> header, String label) {
        Pattern pattern = Pattern.compile(label, Pattern.CASE_INSENSITIVE);
        return header.stream()
                .filter(entry -> pattern.matcher(entry.getKey()).matches())
                .map(Map.Entry::getValue)
                .findFirst()
                .orElse("");
    }
}
