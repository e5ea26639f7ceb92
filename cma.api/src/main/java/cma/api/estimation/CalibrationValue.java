package cma.api.estimation;

import cma.api.force.Calibration;
import cma.api.time.Arc;
import cma.api.time.Epoch;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;

/**
 * The estimate of a {@link Calibration}. It travels among the statistics of an {@link ArcFit}.
 *
 * @param sigma the formal error from the a priori weights, with the field held fixed
 */
public record CalibrationValue(String satellite, String name, String unit, Epoch epoch, double value, double sigma) {

    private static final String PREFIX = "calibration/";

    /** For each series, the seconds since the arc's start, the value and the sigma of each epoch in turn. */
    public static Map<String, double[]> toStatistics(Arc arc, List<CalibrationValue> values) {
        Map<String, double[]> statistics = new LinkedHashMap<>();
        values.stream()
                .collect(Collectors.groupingBy(
                        each -> PREFIX + each.name + "\t" + each.unit + "\t" + each.satellite,
                        LinkedHashMap::new,
                        Collectors.toList()))
                .forEach((key, series) -> statistics.put(
                        key,
                        series.stream()
                                .flatMapToDouble(each -> DoubleStream.of(
                                        each.epoch.minus(arc.span().start()), each.value, each.sigma))
                                .toArray()));
        return statistics;
    }

    /** Those of one arc, series by series. */
    public static List<CalibrationValue> of(ArcFit fit) {
        List<CalibrationValue> values = new ArrayList<>();
        fit.statistics().forEach((key, numbers) -> {
            String[] names = key.split("\t", 3);
            for (int i = 0; key.startsWith(PREFIX) && names.length == 3 && i < numbers.length; i += 3) {
                values.add(new CalibrationValue(
                        names[2],
                        names[0].substring(PREFIX.length()),
                        names[1],
                        fit.arc().span().start().plus(numbers[i]),
                        numbers[i + 1],
                        numbers[i + 2]));
            }
        });
        return values;
    }
}
