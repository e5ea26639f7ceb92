package cma.formats.normals;

import cma.api.data.Source;
import cma.api.estimation.FieldNormals;
import cma.api.estimation.StokesOrder;
import cma.api.gravity.GravityField;
import cma.api.gravity.Scale;
import cma.api.gravity.Stokes;
import cma.api.gravity.TideSystem;
import cma.api.text.Lines;
import cma.api.time.Epoch;
import cma.api.time.Span;
import java.io.IOException;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Reads the blocks of a SINEX file. Parameters are mapped by type, degree and order, never by their place. */
final class SinexBlocks {

    private static final int HIGHEST_DEGREE = 315;
    private static final Pattern EPOCH = Pattern.compile("(\\d\\d|\\d{4}):(\\d{3}):(\\d{5})");

    private final Source source;
    private final Lines lines;
    private final Map<String, Double> figures = new HashMap<>();

    /** Each parameter's place in {@link StokesOrder}, by its index in the file; negative for degrees 0 and 1. */
    private final Map<Integer, Integer> places = new HashMap<>();

    /** The inverse: the format lets a coefficient stand once for each of several epochs. */
    private final Map<Integer, Integer> indices = new HashMap<>();

    private final Map<Integer, Double> apriori = new HashMap<>();
    private final Map<Integer, Double> vector = new HashMap<>();
    private final List<String> reducedDynamic = new ArrayList<>();
    private final BitSet diagonal = new BitSet();
    private TideSystem tideSystem = TideSystem.UNKNOWN;
    private double[][] columns = new double[0][];
    private int degree;

    SinexBlocks(Source source, Lines lines) {
        this.source = source;
        this.lines = lines;
    }

    FieldNormals read() throws IOException {
        while (lines.next() && !lines.keyword().equals("%=snx")) {
            // Text above the header.
        }
        if (lines.number(1, "the version") >= 3) {
            throw lines.error("SINEX " + lines.word(1, "the version")
                    + " is newer than version 2, the last that is read. Update CMA.");
        }
        Epoch start = epoch(5);
        Span span = new Span(start, Collections.max(List.of(start, epoch(6))));
        if (epoch(6).isBefore(start) && !lines.word(6, "a time").endsWith(":000:00000")) {
            source.warn(
                    "The first line puts the end of the data, " + epoch(6) + ", before their start, " + start + ".");
        }
        if (lines.fields() > 8 && lines.word(8, "a count").matches("\\d+")) {
            figures.put(SinexStatements.PARAMETERS, lines.number(8, "the number of parameters"));
        }
        String block = "";
        while (lines.next()) {
            if (lines.startsWith("+")) {
                block = lines.keyword().substring(1);
            } else if (lines.startsWith("-")) {
                block = "";
            } else if (!lines.startsWith("*") && !lines.startsWith("%")) {
                take(block);
            }
        }
        if (!block.isEmpty()) {
            throw lines.error("the block " + block.toUpperCase(Locale.ROOT) + " does not end. " + Lines.CUT);
        }
        return normals(span);
    }

    private void take(String block) {
        switch (block) {
            case "file/comment" -> convention();
            case "solution/statistics" ->
                figures.put(
                        lines.text().replaceFirst("\\s+\\S+$", "").toUpperCase(Locale.ROOT),
                        lines.number(lines.fields() - 1, "a statistic"));
            case "solution/apriori" -> put(apriori, "an a priori value");
            case "solution/normal_equation_vector" -> put(vector, "a right-hand side");
            case "solution/estimate" -> parameter();
            case "solution/normal_equation_matrix" -> matrixRow();
            default -> {}
        }
    }

    private void put(Map<Integer, Double> block, String what) {
        double value = lines.number(8, what);
        Double earlier = block.put(parameter(), value);
        if (earlier != null && earlier != value) {
            throw lines.error("the parameter stands twice in this block, with different values. Remove the wrong row.");
        }
    }

    private void convention() {
        if (lines.fields() > 1 && List.of("earth_gravity_constant", "radius").contains(lines.keyword())) {
            figures.put(lines.keyword(), lines.number(1, lines.keyword()));
            double usual = lines.keyword().equals("radius") ? Scale.STANDARD.radius() : Scale.STANDARD.gm();
            if (Math.abs(lines.number(1, lines.keyword()) / usual - 1) > 2e-3) {
                throw lines.expected(
                        "the Earth's " + lines.keyword() + " in SI units, near " + usual, lines.word(1, "a value"));
            }
        } else if (lines.keyword().equals(SinexStatements.MAX_DEGREE)
                && lines.text().matches("\\S+\\s+\\d+")) {
            figures.put(SinexStatements.MAX_DEGREE, lines.number(1, "the degree"));
        } else if (lines.fields() > 1
                && lines.keyword().equals("norm")
                && lines.word(1, "the norm").equalsIgnoreCase("unnormalized")) {
            throw lines.error("only fully normalised coefficients are read. Use such a file.");
        } else if (lines.keyword().equals(SinexWriter.PERMANENT_TIDE)) {
            figures.put(SinexWriter.PERMANENT_TIDE, lines.number(1, "the permanent tide"));
        } else if (lines.keyword().equals(SinexWriter.REDUCED_DYNAMIC)) {
            reducedDynamic.add(
                    lines.text().substring(SinexWriter.REDUCED_DYNAMIC.length()).strip());
        } else if (lines.fields() > 1 && lines.keyword().equals("tide_system")) {
            String stated = lines.text()
                    .substring("tide_system".length())
                    .strip()
                    .toUpperCase(Locale.ROOT)
                    .replaceAll("[ -]", "_");
            tideSystem = Stream.of(TideSystem.values())
                    .filter(system -> stated.startsWith(system.name()))
                    .findFirst()
                    .orElseThrow(() -> lines.expected("zero_tide, tide_free or mean_tide", lines.word(1, "a value")));
        }
    }

    private int parameter() {
        int index = lines.integer(0, "the index of a parameter");
        String type = lines.word(1, "the type of a parameter").toUpperCase(Locale.ROOT);
        if (!type.equals("CN") && !type.equals("SN")) {
            throw lines.error("the parameter is of type " + type
                    + ", but only the Stokes coefficients CN and SN are read. Eliminate the others first.");
        }
        int n = lines.integer(2, "a degree", 0, columns.length > 0 ? degree : HIGHEST_DEGREE);
        int m = lines.integer(4, "an order", type.equals("SN") ? 1 : 0, n);
        int place = type.equals("CN") ? StokesOrder.ofC(n, m) : StokesOrder.ofS(n, m);
        if (places.getOrDefault(index, place) != place) {
            throw lines.error("the parameter " + index
                    + " is another coefficient than in an earlier block. Get a fresh copy of the file.");
        }
        if (indices.computeIfAbsent(place, p -> index) != index) {
            throw lines.error(type + " of degree " + n + " and order " + m + " is both parameter " + indices.get(place)
                    + " and " + index + ", but one value for the whole span is read. Use the equations of one epoch.");
        }
        places.put(index, place);
        degree = Math.max(degree, n);
        return place;
    }

    private void matrixRow() {
        if (columns.length == 0) {
            if (places.size() < StokesOrder.count(degree) / 4) {
                throw lines.error("the file has only " + places.size() + " of the coefficients up to its degree "
                        + degree + ". Get a fresh copy of the file.");
            }
            columns = IntStream.rangeClosed(0, StokesOrder.count(degree))
                    .mapToObj(j -> new double[j + 1])
                    .toArray(double[][]::new);
        }
        int row = place(lines.integer(0, "a row"));
        for (int field = 2; field < Math.max(3, lines.fields()); field++) {
            int column = place(lines.integer(1, "a column") + field - 2);
            if (row >= 0 && column >= 0) {
                double value = lines.number(field, "an element of the matrix");
                double earlier = columns[Math.max(row, column)][Math.min(row, column)];
                if (earlier != 0 && value != 0 && Math.abs(value / earlier - 1) > 1e-9) {
                    throw lines.error(
                            "an element of the matrix stands twice, with different values. Get a fresh copy of the file.");
                } else if (row == column) {
                    if (value < 0) {
                        throw lines.expected("a diagonal element that is not negative", Double.toString(value));
                    }
                    diagonal.set(row);
                }
                if (value != 0) {
                    columns[Math.max(row, column)][Math.min(row, column)] = value;
                }
            }
        }
    }

    private int place(int index) {
        Integer place = places.get(index);
        if (place == null) {
            throw lines.expected(
                    "the index of a parameter that the blocks above the matrix list", Integer.toString(index));
        }
        return place;
    }

    private FieldNormals normals(Span span) {
        if (columns.length < 2
                || !vector.keySet().containsAll(places.values())
                || !apriori.keySet().containsAll(places.values())) {
            throw lines.error(
                    "normal equations need the blocks SOLUTION/APRIORI, SOLUTION/NORMAL_EQUATION_VECTOR and SOLUTION/NORMAL_EQUATION_MATRIX for all parameters, and the file lacks some. "
                            + Lines.CUT);
        }
        if (places.values().stream().anyMatch(place -> place < 0)) {
            source.warn("Degrees 0 and 1 are held at their a priori values.");
        }
        int count = columns.length - 1;
        SinexStatements.check(figures, places.size(), degree, source);
        if (diagonal.cardinality() < count) {
            source.warn("The matrix has a diagonal element for only " + diagonal.cardinality() + " of the " + count
                    + " coefficients up to degree " + degree + ", so it does not determine the others.");
        }
        Arrays.setAll(
                columns[count],
                k -> k < count
                        ? vector.getOrDefault(k, 0.0)
                        : figures.getOrDefault("WEIGHTED SQUARE SUM OF O-C", Double.NaN));
        Stokes values = StokesOrder.unpack(
                IntStream.range(0, count)
                        .mapToDouble(k -> apriori.getOrDefault(k, 0.0))
                        .toArray(),
                degree);
        values.set(0, 0, 1, 0);
        if (!figures.containsKey("earth_gravity_constant") || !figures.containsKey("radius")) {
            source.warn(
                    "The file does not state both GM and the radius, so 3.986004415e14 m³/s² and 6378136.3 m are assumed. To correct that, add earth_gravity_constant and radius to its block FILE/COMMENT.");
        }
        Scale scale = new Scale(
                figures.getOrDefault("earth_gravity_constant", Scale.STANDARD.gm()),
                figures.getOrDefault("radius", Scale.STANDARD.radius()));
        double freedom = figures.getOrDefault(
                SinexStatements.FREEDOM,
                figures.getOrDefault(SinexStatements.OBSERVATIONS, Double.NaN)
                        - figures.getOrDefault(SinexStatements.UNKNOWNS, (double) places.size()));
        if (Double.isNaN(freedom)) {
            throw lines.error("the block SOLUTION/STATISTICS lacks the NUMBER OF OBSERVATIONS. Add it.");
        }
        if (figures.getOrDefault("WEIGHTED SQUARE SUM OF O-C", 0.0) < 0
                || figures.getOrDefault(SinexStatements.OBSERVATIONS, 0.0) < 0) {
            throw lines.error(
                    "the block SOLUTION/STATISTICS has a negative square sum or number of observations. Mend it.");
        }
        return new FieldNormals(
                new GravityField("a priori", scale, tideSystem, values, Optional.empty()),
                degree,
                columns,
                (long) freedom + count,
                span,
                Optional.empty(),
                reducedDynamic,
                figures.getOrDefault(SinexWriter.PERMANENT_TIDE, TideSystem.CONVENTIONAL_PERMANENT_TIDE));
    }

    private Epoch epoch(int field) {
        String text = lines.word(field, "a time");
        Matcher parts = EPOCH.matcher(text);
        if (!parts.matches()
                || Integer.parseInt(parts.group(2)) > 366
                || Integer.parseInt(parts.group(3)) > Epoch.DAY) {
            throw lines.expected("a time as YY:DDD:SSSSS", text);
        }
        int year = Integer.parseInt(parts.group(1));
        return Epoch.of(LocalDate.of(year > 99 ? year : year + (year > 50 ? 1900 : 2000), 1, 1)
                        .plusDays(Integer.parseInt(parts.group(2)) - 1L))
                .plus(Integer.parseInt(parts.group(3)));
    }
}
