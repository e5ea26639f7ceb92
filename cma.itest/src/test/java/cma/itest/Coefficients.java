package cma.itest;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/**
 * One row of {@code coefficients.csv}.
 *
 * @param sigma a priori
 */
record Coefficients(double value, double sigma, double scaledSigma) {

    static List<Coefficients> in(Path folder) throws IOException {
        return Files.readAllLines(folder.resolve("coefficients.csv")).stream()
                .skip(1)
                .map(line -> line.split(",", -1))
                .map(cells -> new Coefficients(
                        Double.parseDouble(cells[3]), Double.parseDouble(cells[4]), Double.parseDouble(cells[5])))
                .toList();
    }

    /** The largest difference between two solutions, in formal errors of the first. */
    static double apart(Path first, Path second) throws IOException {
        List<Coefficients> a = in(first);
        List<Coefficients> b = in(second);
        assertThat(b).hasSameSizeAs(a);
        double largest = 0;
        for (int k = 0; k < a.size(); k++) {
            assertThat(b.get(k).sigma).isCloseTo(a.get(k).sigma, withinPercentage(0.1));
            largest = Math.max(largest, Math.abs(a.get(k).value - b.get(k).value) / a.get(k).sigma);
        }
        return largest;
    }
}
