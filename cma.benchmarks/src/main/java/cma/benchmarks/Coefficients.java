package cma.benchmarks;

import cma.api.estimation.StokesOrder;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;

/** A field's coefficients and sigmas in {@link StokesOrder}. Fields that are compared share GM, radius and tide system. */
record Coefficients(double[] values, double[] sigmas) {

    static Coefficients read(Path icgem, int degree) throws IOException {
        Coefficients field =
                new Coefficients(new double[StokesOrder.count(degree)], new double[StokesOrder.count(degree)]);
        for (String line : Files.readAllLines(icgem)) {
            String[] cells = line.strip().split("\\s+", -1);
            int n = cells[0].equals("gfc") ? Integer.parseInt(cells[1]) : 0;
            for (int sine = 0; n >= 2 && n <= degree && sine <= Math.min(1, Integer.parseInt(cells[2])); sine++) {
                int m = Integer.parseInt(cells[2]);
                int k = sine == 0 ? StokesOrder.ofC(n, m) : StokesOrder.ofS(n, m);
                field.values[k] = Double.parseDouble(cells[3 + sine]);
                field.sigmas[k] = cells.length > 6 ? Double.parseDouble(cells[5 + sine]) : 0;
            }
        }
        return field;
    }

    double[] minus(Coefficients other, int from, int to) {
        return indices(from, to).mapToDouble(k -> values[k] - other.values[k]).toArray();
    }

    List<Figure> against(Coefficients plain) {
        return List.of(
                Figure.of(
                                "Against the plain path, the largest move of a coefficient",
                                IntStream.range(0, values.length)
                                        .mapToDouble(k -> Math.abs(values[k] - plain.values[k]) / plain.sigmas[k])
                                        .max()
                                        .orElseThrow(),
                                "sigma")
                        .atMost(0.05),
                Figure.of(
                                "  and of a sigma",
                                IntStream.range(0, values.length)
                                        .mapToDouble(k -> 100 * Math.abs(sigmas[k] / plain.sigmas[k] - 1))
                                        .max()
                                        .orElseThrow(),
                                "%")
                        .atMost(0.5));
    }

    static IntStream indices(int from, int to) {
        return IntStream.range(StokesOrder.count(from - 1), StokesOrder.count(to));
    }
}
