package cma.estimation.celestial.orbitfit;

import cma.api.estimation.Residuals;
import cma.numerics.statistics.Spread;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Keeps a station's offset from deciding which of a control's points are outliers, which would pull its mean to zero. */
final class StationOffsets {

    /** In m. A station that is further off is at fault as a whole. */
    private static final double LARGEST = 0.2;

    /** With fewer points, an outlier could pass for the offset. */
    private static final int FEWEST_POINTS = 3;

    private StationOffsets() {}

    /** The residuals, by component and then by epoch, less the median of their station. */
    static double[][] removed(Residuals residuals) {
        double[][] levelled = Stream.of(residuals.values()).map(double[]::clone).toArray(double[][]::new);
        Map<String, List<Integer>> stations = IntStream.range(
                        0, residuals.labels().size())
                .boxed()
                .collect(Collectors.groupingBy(residuals.labels()::get));
        for (double[] values : levelled) {
            for (List<Integer> points : stations.values()) {
                double median = Spread.of(
                                points.stream().mapToDouble(i -> values[i]).toArray())
                        .median();
                if (points.size() >= FEWEST_POINTS && Math.abs(median) <= LARGEST) {
                    points.forEach(i -> values[i] -= median);
                }
            }
        }
        return levelled;
    }
}
