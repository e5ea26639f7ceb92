package cma.formats.level1b;

import cma.api.data.Source;
import cma.api.service.InputException;
import cma.api.text.Encodings;
import cma.api.text.EpochOrder;
import cma.api.text.Lines;
import cma.api.time.Epoch;
import cma.formats.text.OrbitLabels;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.IntUnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * A Level-1B product, which reads and writes the frame around its records.
 *
 * @param name such as {@code KBR1B}
 * @param type its number in the header
 * @param recordBytes the length of a binary record, or of the shortest where it varies
 * @param mark what its header holds, in lower case: the file type of GRACE, or a column's name of GRACE-FO
 */
record Level1bProduct(String name, int type, int recordBytes, Pattern mark) {
    /** Level-1A files of GRACE-FO have columns of the same names. */
    private static final Pattern LEVEL = Pattern.compile("file type ip|processing_level:\\W*1b|title:.*level-1b");

    Level1bProduct(String name, int type, int recordBytes, String mark) {
        this(name, type, recordBytes, Pattern.compile(mark));
    }

    /** @param places of the records: their lines, or in a binary file their numbers */
    record Content<R>(
            Source source, Header header, List<R> records, IntUnaryOperator places, Optional<String> satellite) {
        String unit() {
            return header.binary() ? "record" : "line";
        }

        /** In rising order, one for each epoch. */
        List<R> series(Function<R, Epoch> epoch) {
            List<R> series = order(epoch).series(source::warn);
            if (!series.isEmpty()) {
                header.checkSpan(epoch.apply(series.get(0)), epoch.apply(series.get(series.size() - 1)), source);
            }
            return series;
        }

        /** In order of time, of a product whose records come at no steady rate. */
        List<R> events(Function<R, Epoch> epoch) {
            return order(epoch).events(source::warn);
        }

        private EpochOrder<R> order(Function<R, Epoch> epoch) {
            EpochOrder<R> order = new EpochOrder<>(unit(), epoch);
            for (int i = 0; i < records.size(); i++) {
                order.add(records.get(i), places.applyAsInt(i));
            }
            return order;
        }
    }

    /** The start of the summary of records that can share an epoch. */
    static Map<String, Object> summary(String content, List<Epoch> epochs) {
        Map<String, Object> summary = new LinkedHashMap<>();
        summary.put("content", content);
        summary.put("records", epochs.size());
        if (!epochs.isEmpty()) {
            summary.put("start", Collections.min(epochs).toString());
            summary.put("end", Collections.max(epochs).toString());
        }
        return summary;
    }

    String label() {
        return "FILE TYPE ip" + name + "F";
    }

    boolean recognizes(Source source) {
        String head = Encodings.head(source);
        int end = Math.max(head.indexOf("end of yaml header"), head.indexOf("end of header"));
        // Each product looks at every file, and to search the records too would cost as much as to read them.
        if (end < 0 && !head.contains("file type ip") && !head.contains("1b")) {
            return false;
        }
        String header = end < 0 ? head : head.substring(0, end);
        return LEVEL.matcher(header).find() && mark.matcher(header).find();
    }

    <R> Content<R> read(Source source, Function<Fields, R> record) throws IOException {
        try (Lines lines = new Lines(source)) {
            Header header = Header.read(lines);
            List<R> records = new ArrayList<>();
            RecordedSatellite satellite = new RecordedSatellite();
            IntStream.Builder numbers = IntStream.builder();
            int leftOver = 0;
            if (header.binary()) {
                ByteBuffer bytes = ByteBuffer.wrap(lines.rest());
                while (bytes.remaining() >= recordBytes) {
                    records.add(record.apply(new BinaryFields(bytes, source.name(), records.size() + 1, satellite)));
                    numbers.add(records.size());
                }
                leftOver = bytes.remaining();
            } else {
                while (lines.next()) {
                    TextFields fields = new TextFields(lines, satellite);
                    numbers.add(lines.lineNumber());
                    records.add(record.apply(fields));
                    fields.requireEnd();
                }
            }
            String count =
                    "the header announces " + header.records() + " records, but the file holds " + records.size();
            // Published GRACE-FO files can end before their count.
            if ((leftOver > 0 && records.size() != header.records())
                    || (records.size() < header.records() && !header.yaml())) {
                throw new InputException(source.name() + ": " + count
                        + (leftOver > 0 ? " and " + leftOver + " bytes more" : "") + ". " + Lines.CUT);
            }
            if (records.size() != header.records()) {
                source.warn(count);
            } else if (leftOver > 0) {
                source.warn(leftOver + " bytes after the last record are left out");
            }
            int[] places = numbers.build().toArray();
            return new Content<>(source, header, records, i -> places[i], satellite.name(header));
        }
    }

    /** Writes a binary file whose records go on with the satellite's letter, and then with the fields. */
    <R> void write(
            List<R> records,
            Function<R, Epoch> time,
            Optional<String> named,
            Letter chosen,
            BiConsumer<ByteBuffer, R> fields,
            OutputStream out)
            throws IOException {
        // A is the option's default, which must not rename a satellite.
        Optional<String> kept = named.filter(any -> chosen == Letter.A);
        Letter satellite = kept.map(Letter::of).orElse(chosen);
        List<Map.Entry<String, String>> entries = new ArrayList<>(satellite.entries());
        kept.map(OrbitLabels::ofSatellite).ifPresent(entries::addAll);
        write(records, time, entries, (bytes, record) -> fields.accept(bytes.put(satellite.code()), record), out);
    }

    /**
     * Writes a binary file.
     *
     * @param fields puts all that follows the time in a record
     */
    <R> void write(
            List<R> records,
            Function<R, Epoch> time,
            List<Map.Entry<String, String>> entries,
            BiConsumer<ByteBuffer, R> fields,
            OutputStream out)
            throws IOException {
        List<Epoch> epochs = records.stream().map(time).toList();
        ByteBuffer bytes = ByteBuffer.allocate(Math.multiplyExact(recordBytes, epochs.size()));
        for (int i = 0; i < epochs.size(); i++) {
            Epoch epoch = epochs.get(i);
            if (epoch.fraction() != 0 || epoch.seconds() != (int) epoch.seconds()) {
                throw new InputException(
                        name + " holds only whole seconds from 1932 to 2067, but the data have the epoch " + epoch
                                + ". Choose such epochs, or another format.");
            }
            fields.accept(bytes.putInt((int) epoch.seconds()), records.get(i));
        }
        out.write(Header.write(this, epochs, entries));
        out.write(bytes.array());
        out.flush();
    }
}
