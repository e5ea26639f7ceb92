package cma.formats.tides;

import cma.api.gravity.Scale;
import cma.api.gravity.Stokes;
import cma.api.text.Lines;
import java.io.IOException;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import java.util.OptionalInt;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The header that GFZ gives its daily AOD1B files and its tide files alike, and the data sets that it describes. */
record Aod1bHeader(Map<String, String> entries, int degree, int dataSets, Scale scale) {
    private static final Pattern RELEASE = Pattern.compile("(?:_(\\d\\d)\\.asc|dealise\\.(\\d\\d))");

    /** Reads up to and including {@code END OF HEADER}. */
    static Aod1bHeader read(Lines lines) throws IOException {
        Map<String, String> entries = new HashMap<>();
        while (lines.next() && !lines.text().contains("END OF HEADER")) {
            lines.requireRoom(entries.size(), 1000, "lines before END OF HEADER");
            String[] entry = lines.text().split(":", 2);
            entries.put(entry[0].strip(), entry[entry.length - 1].strip());
        }
        int degree = (int) positive(entries, "MAXIMUM DEGREE", lines);
        int count = (int) positive(entries, "NUMBER OF DATA SETS", lines);
        Scale scale = new Scale(
                positive(entries, "CONSTANT GM [M^3/S^2]", lines), positive(entries, "CONSTANT A [M]", lines));
        if (!scale.isEarth()) {
            throw lines.expected(
                    "the Earth's GM in m^3/s^2 and radius in m in the header above",
                    scale.gm() + " and " + scale.radius());
        }
        if (degree > 720) {
            throw lines.expected("a MAXIMUM DEGREE up to 720 in the header", String.valueOf(degree));
        }
        return new Aod1bHeader(entries, degree, count, scale);
    }

    private static double positive(Map<String, String> entries, String label, Lines lines) {
        String text = entries.getOrDefault(label, "").replace('D', 'E');
        if (!text.matches("\\d*\\.?\\d+([Ee][-+]?\\d{1,2})?") || Double.parseDouble(text) == 0) {
            throw lines.error(
                    "the header above has no positive number for " + label + ". Get a fresh copy of the file.");
        }
        return Double.parseDouble(text);
    }

    /** Empty if the header lacks the label. */
    String text(String label) {
        return entries.getOrDefault(label, "");
    }

    OptionalInt release() {
        return Stream.of("FILENAME", "SOFTWARE VERSION")
                .map(label -> RELEASE.matcher(text(label)))
                .filter(Matcher::find)
                .mapToInt(found -> Integer.parseInt(found.group(found.group(1) == null ? 2 : 1)))
                .findFirst();
    }

    /** The rows after the title of a data set, in {@link Scale#STANDARD}. */
    Stokes dataSet(Lines lines, int rows, String name) throws IOException {
        Stokes stokes = new Stokes(degree);
        BitSet seen = new BitSet();
        for (int row = 0; row < rows; row++) {
            if (!lines.next()) {
                throw lines.error("the file ends within the data set of " + name + ". " + Lines.CUT);
            }
            lines.requireWholeRow();
            int n = lines.integer(0, "a degree", 0, degree);
            int m = lines.integer(1, "an order", 0, n);
            stokes.set(n, m, lines.number(2, "C"), lines.number(3, "S"));
            seen.set(Stokes.index(n, m));
        }
        if (seen.nextClearBit(Stokes.index(2, 0)) < Stokes.index(degree + 1, 0)) {
            throw lines.error("the data set of " + name + " lacks rows up to degree " + degree
                    + ". Get a fresh copy of the file.");
        }
        return scale.convert(stokes, Scale.STANDARD);
    }
}
