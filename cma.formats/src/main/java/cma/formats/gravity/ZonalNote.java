package cma.formats.gravity;

import cma.api.data.Source;
import cma.api.gravity.LowDegrees;
import cma.api.gravity.Scale;
import cma.api.text.Lines;
import cma.api.time.Epoch;
import cma.api.time.Span;
import cma.formats.rows.FlawedRows;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** What the Technical Notes on zonal coefficients share: constants above {@code Product:}, and a row for each month. */
final class ZonalNote {
    private static final Pattern CONSTANT = Pattern.compile("(?i)(mean c20|mean c30|gm|r): *([-+]?\\.?\\d\\S*).*");
    private static final double UNIT = 1e-10;
    private static final int MOST_MONTHS = 10_000;

    private final Source source;
    private final Lines lines;
    private final double[] means = new double[4];
    private Scale scale = Scale.STANDARD;
    private boolean contradicted;

    private ZonalNote(Source source, Lines lines) {
        this.source = source;
        this.lines = lines;
    }

    static LowDegrees read(Source source, Function<ZonalNote, LowDegrees.Month> row) throws IOException {
        List<LowDegrees.Month> months = new ArrayList<>();
        try (Lines lines = new Lines(source)) {
            ZonalNote note = new ZonalNote(source, lines);
            while (lines.next() && !lines.keyword().equals("product:")) {
                note.constant();
            }
            FlawedRows flawed = new FlawedRows(source);
            while (lines.next()) {
                lines.requireRoom(months.size(), MOST_MONTHS, "months");
                flawed.attempt(() -> {
                    lines.requireWholeRow();
                    months.add(row.apply(note));
                });
            }
            flawed.report(months.size());
            if (months.isEmpty()) {
                throw lines.error("the file ends before its first month. " + Lines.CUT);
            }
            return new LowDegrees(months);
        }
    }

    Lines lines() {
        return lines;
    }

    Epoch epoch(int field) {
        double mjd = lines.number(field, "an MJD");
        if (mjd < 40_000 || mjd > 100_000) {
            throw lines.expected("an MJD from 40000 to 100000", lines.word(field, "an MJD"));
        }
        return Epoch.ofMjd((long) mjd, mjd % 1 * Epoch.DAY);
    }

    /** From the MJD in the first field to that in another. */
    Span span(int endField) {
        Epoch start = epoch(0);
        Epoch end = epoch(endField);
        if (!start.isBefore(end) || end.minus(start) > LowDegrees.LONGEST_ROW) {
            throw lines.expected("an end after the start " + start + ", by at most 100 days", end.toString());
        }
        return new Span(start, end);
    }

    /** From three fields: the value, its difference from the mean, and its sigma. */
    LowDegrees.Coefficient zonal(int n, int field) {
        String name = "C" + n + "0";
        double value = lines.number(field, name);
        double factor = scale.gm() / Scale.STANDARD.gm() * Math.pow(scale.radius() / Scale.STANDARD.radius(), n);
        double sigma = UNIT * lines.number(field + 2, "its sigma");
        if (Math.abs(factor * value - LowDegrees.usualZonal(n)) > LowDegrees.LARGEST_CHANGE) {
            throw lines.expected("a zero-tide " + name + " near " + LowDegrees.usualZonal(n), lines.word(field, name));
        } else if (sigma < 0 || sigma > LowDegrees.LARGEST_CHANGE) {
            throw lines.expected("a sigma from 0 to 30, in units of 1e-10", lines.word(field + 2, "its sigma"));
        }
        if (means[n] != 0
                && !contradicted
                && Math.abs((value - means[n]) / UNIT - lines.number(field + 1, "its difference from the mean"))
                        > 0.01) {
            contradicted = true;
            source.warn(name + " of " + epoch(0).date() + " is not the header's mean plus the row's difference."
                    + " The full values are used; check them against a fresh copy of the file.");
        }
        return new LowDegrees.Coefficient(n, 0, factor * value, 0, factor * sigma, 0);
    }

    private void constant() {
        Matcher stated = CONSTANT.matcher(lines.text());
        if (!stated.matches()) {
            return;
        }
        String name = stated.group(1);
        double value = lines.numberOf(stated.group(2), name);
        if (name.equalsIgnoreCase("GM")) {
            scale = new Scale(inSi(value, 1e9, Scale.STANDARD.gm(), "GM"), scale.radius());
        } else if (name.equalsIgnoreCase("R")) {
            scale = new Scale(scale.gm(), inSi(value, 1e3, Scale.STANDARD.radius(), "radius"));
        } else {
            means[name.endsWith("20") ? 2 : 3] = value;
        }
    }

    /** The notes state their constants in km, and the size tells them from those in m. */
    private double inSi(double value, double kilo, double usual, String what) {
        double si = value * Math.sqrt(kilo) < usual ? value * kilo : value;
        if (Math.abs(si / usual - 1) > 1e-4) {
            throw lines.expected("the Earth's " + what, Double.toString(value));
        }
        return Math.abs(si / usual - 1) < 1e-14 ? usual : si;
    }
}
