package cma.formats.tides;

import cma.api.data.FileFormat;
import cma.api.data.Source;
import cma.api.gravity.LoadLoveNumbers;
import cma.api.service.Help;
import cma.api.service.NoOptions;
import cma.api.service.ServiceName;
import cma.api.text.Encodings;
import cma.api.text.Lines;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.osgi.service.component.annotations.Component;

/**
 * A column of k′, as GROOPS distributes those of Gegout (1997), or a table that starts with the degree. Tables order h′, l′
 * and k′ in many ways and often have no header, so k′ is known by its value of degree 2, near −0.3 in every Earth model.
 */
@Component
@ServiceName("love-numbers")
@Help("Load Love numbers k' of the potential: one on each line from degree 0, or in columns such as n h l k")
public final class LoveNumbers implements FileFormat<NoOptions> {
    private static final Pattern NUMBER = Pattern.compile("[-+]?(?:\\d+(?:\\.\\d*)?|\\.\\d+)(?:[ed][-+]?\\d+)?");
    private static final Pattern SEPARATOR = Pattern.compile("[\\s,;]+");

    /** In lines without a comment sign. Further down, a few like numbers may turn up in any file. */
    private static final int LONGEST_HEADER = 60;

    /** @param timesDegree whether the column holds n·k′ */
    private record Layout(int firstDegree, int columns, int column, boolean timesDegree) {}

    @Override
    public boolean recognizes(Source source) {
        return layout(source).isPresent();
    }

    @Override
    public LoadLoveNumbers read(Source source, NoOptions options) throws IOException {
        try (Lines lines = new Lines(source)) {
            Layout layout = layout(source)
                    .orElseThrow(
                            () -> lines.error(
                                    "the first rows have no load Love number k' of degree 2, near -0.3. Use a table with the columns n h l k."));
            List<Double> k = new ArrayList<>(List.of(0.0, 0.0).subList(0, layout.firstDegree()));
            while (lines.next()) {
                List<String> cells = cells(lines.text());
                if (lines.startsWith("#") || (k.size() == layout.firstDegree() && !isRow(cells))) {
                    continue;
                }
                lines.requireWholeRow();
                if (cells.size() != layout.columns()) {
                    throw lines.expected(
                            layout.columns() == 1 ? "one number" : layout.columns() + " numbers", lines.text());
                }
                int n = k.size();
                if (layout.columns() > 1 && degree(cells.get(0), lines) > n) {
                    source.warn("The table skips degree " + n + ", so it is used up to degree " + (n - 1) + ".");
                    break;
                } else if (layout.columns() > 1 && degree(cells.get(0), lines) != n) {
                    throw lines.expected("the row of degree " + n, lines.text());
                }
                k.add(value(cells.get(layout.column()), n, layout, lines));
            }
            if (k.size() < 3) {
                throw lines.error("the rows end before degree 2. " + Lines.CUT);
            }
            if (layout.firstDegree() == 2) {
                source.warn("The table starts at degree 2, so k' of degree 1 is taken as 0.");
            }
            return new LoadLoveNumbers(k);
        }
    }

    /** Some tables end with the limit for an infinite degree. */
    private static double degree(String cell, Lines lines) {
        return cell.startsWith("inf") ? Double.POSITIVE_INFINITY : lines.numberOf(cell, "a degree");
    }

    private static double value(String cell, int n, Layout layout, Lines lines) {
        double k = lines.numberOf(cell, "a load Love number") / (layout.timesDegree() ? Math.max(n, 1) : 1);
        // Degree 1 depends on the frame: -1 about the centre of mass, and 0.03 about that of the figure.
        if (n < 2 ? k < -1.1 || k > 0.2 : k < -0.4 || k > 0) {
            throw lines.expected("k' of degree " + n + (n < 2 ? " from -1.1 to 0.2" : " from -0.4 to 0"), cell);
        }
        return k;
    }

    private static Optional<Layout> layout(Source source) {
        List<double[]> rows = Encodings.head(source)
                .lines()
                .filter(line -> !line.isBlank() && !line.startsWith("#"))
                .limit(LONGEST_HEADER)
                .map(LoveNumbers::cells)
                .dropWhile(cells -> !isRow(cells))
                .limit(3)
                .takeWhile(LoveNumbers::isRow)
                .map(cells -> cells.stream()
                        .mapToDouble(cell -> Double.parseDouble(cell.replace('d', 'e')))
                        .toArray())
                .toList();
        if (rows.isEmpty() || rows.stream().anyMatch(row -> row.length != rows.get(0).length)) {
            return Optional.empty();
        }
        int columns = rows.get(0).length;
        int first = columns == 1 ? 0 : (int) rows.get(0)[0];
        if (first < 0
                || first > 2
                || rows.size() <= 2 - first
                || (columns > 1 && IntStream.range(0, rows.size()).anyMatch(i -> rows.get(i)[0] != first + i))) {
            return Optional.empty();
        }
        double[] second = rows.get(2 - first);
        return IntStream.rangeClosed(1, columns == 1 ? 1 : 2)
                .boxed()
                .flatMap(factor -> IntStream.range(0, columns)
                        .filter(column -> Math.abs(second[column] / factor + 0.3) < 0.07)
                        .filter(column -> rows.stream().allMatch(row -> row[column] > -1.1 && row[column] < 0.2))
                        .mapToObj(column -> new Layout(first, columns, column, factor == 2)))
                .findFirst();
    }

    private static List<String> cells(String line) {
        return Stream.of(SEPARATOR.split(line.toLowerCase(Locale.ROOT), -1))
                .filter(cell -> !cell.isEmpty())
                .toList();
    }

    private static boolean isRow(List<String> cells) {
        return !cells.isEmpty() && cells.stream().allMatch(NUMBER.asMatchPredicate());
    }
}
