package cma.formats.level1b;

import cma.api.data.Source;
import cma.api.text.Lines;
import cma.api.time.Epoch;
import cma.formats.text.OrbitLabels;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;

/**
 * The text at the top of a Level-1B file, binary ones too: labelled lines for GRACE, YAML for GRACE-FO.
 *
 * @param records how many it announces
 */
record Header(boolean binary, boolean yaml, int records, List<Map.Entry<String, String>> entries) {
    private static final String FORMAT = "FILE FORMAT 0=BINARY 1=ASCII";
    private static final String RECORDS = "NUMBER OF DATA RECORDS";
    private static final String END = "END OF HEADER";
    private static final DateTimeFormatter TIME = DateTimeFormatter.ofPattern("uuuu-MM-dd HH:mm:ss.SS", Locale.ROOT);

    /** Leaves the lines at the header's last. */
    static Header read(Lines lines) throws IOException {
        List<Map.Entry<String, String>> entries = new ArrayList<>();
        int format = -1;
        int records = -1;
        while (lines.next()) {
            Map.Entry<String, String> entry = OrbitLabels.entry(lines.text());
            String label = entry.getKey().toUpperCase(Locale.ROOT);
            if (label.endsWith("END OF YAML HEADER")) {
                if (records < 0) {
                    throw lines.error("the header ends without num_records. Get a fresh copy of the file.");
                }
                return new Header(false, true, records, entries);
            } else if (label.endsWith(END)) {
                if (format < 0 || records < 0) {
                    throw lines.error("the header ends without " + (format < 0 ? FORMAT : RECORDS)
                            + ". Get a fresh copy of the file.");
                }
                return new Header(format == 0, false, records, entries);
            } else if (label.equals(FORMAT)) {
                format = lines.integer(lines.fields() - 1, "a file format", 0, 1);
            } else if (label.equals(RECORDS) || label.equals("NUM_RECORDS")) {
                records = lines.integer(lines.fields() - 1, "a number of records", 0, Integer.MAX_VALUE);
            }
            entries.add(entry);
        }
        throw lines.error("the file ends before " + END + ". " + Lines.CUT);
    }

    /** Warns of records outside the times that a GRACE header states. Too few of them show in the count. */
    void checkSpan(Epoch first, Epoch last, Source source) {
        Optional<Epoch> from = stated("TIME FIRST OBS");
        Optional<Epoch> to = stated("TIME LAST OBS");
        if (from.isPresent() && to.isPresent() && (from.get().minus(first) > 1 || last.minus(to.get()) > 1)) {
            source.warn("the header announces records from " + from.get() + " to " + to.get() + ", but they run from "
                    + first + " to " + last);
        }
    }

    private Optional<Epoch> stated(String label) {
        return entries.stream()
                .filter(entry -> entry.getKey().startsWith(label))
                .map(entry -> entry.getValue().split("[ .(]", -1)[0])
                .filter(seconds -> seconds.matches("-?\\d{1,10}"))
                .map(seconds -> Epoch.ofSeconds(Long.parseLong(seconds)))
                .findFirst();
    }

    /** That of a binary file with records at these epochs, which ends with the given entries. */
    static byte[] write(Level1bProduct product, List<Epoch> epochs, List<Map.Entry<String, String>> more) {
        List<Map.Entry<String, String>> rest = new ArrayList<>();
        rest.add(Map.entry("TIME EPOCH (GPS TIME)", "2000-01-01 12:00:00"));
        if (!epochs.isEmpty()) {
            rest.add(Map.entry("TIME FIRST OBS(SEC PAST EPOCH)", time(epochs.get(0))));
            rest.add(Map.entry("TIME LAST OBS(SEC PAST EPOCH)", time(epochs.get(epochs.size() - 1))));
        }
        rest.add(Map.entry(RECORDS, Integer.toString(epochs.size())));
        rest.add(Map.entry("PROCESS LEVEL (1A OR 1B)", "1B"));
        rest.addAll(more);
        List<String> lines = new ArrayList<>(List.of(
                line("PRODUCER AGENCY", "CMA"),
                line("PRODUCER INSTITUTION", "CMA"),
                line(product.label(), product.type()),
                line(FORMAT, 0)));
        lines.add(line("NUMBER OF HEADER RECORDS", lines.size() + 1 + rest.size()));
        rest.forEach(entry -> lines.add(line(entry.getKey(), entry.getValue())));
        lines.add(String.format(Locale.ROOT, "%-80s\n", END));
        return String.join("", lines).getBytes(StandardCharsets.US_ASCII);
    }

    private static String line(String label, Object value) {
        return String.format(Locale.ROOT, "%-30s: %-48s\n", label, value);
    }

    private static String time(Epoch epoch) {
        return epoch.seconds() + ".000000 (" + TIME.format(epoch.dateTime()) + ")";
    }
}
