package cma.estimation.run;

import cma.api.estimation.Residuals;
import cma.api.report.RunResult;
import cma.api.report.StationStatistics;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** A row for each table and station, for {@code stations.csv} and {@code summary.json}. */
final class StationRows {

    static final List<String> HEADER = List.of(
            "table",
            "station",
            "points",
            "rejected",
            "mean",
            "rms",
            "median",
            "bias",
            "bias-sigma",
            "unit",
            "longitude",
            "latitude");

    private final List<List<?>> rows = new ArrayList<>();

    StationRows(RunResult run, Map<String, Residuals> residuals) {
        residuals.forEach((table, left) -> StationStatistics.of(run, List.of(table))
                .forEach(station -> rows.add(List.of(
                        table,
                        station.station(),
                        station.points(),
                        station.rejected(),
                        station.mean(),
                        station.rms(),
                        station.median(),
                        station.bias(),
                        station.biasSigma(),
                        left.unit(),
                        Math.toDegrees(station.longitude()),
                        Math.toDegrees(station.latitude())))));
    }

    /** A figure that does not exist is an empty cell. */
    List<List<?>> csv() {
        return rows.stream()
                .<List<?>>map(row -> row.stream()
                        .<Object>map(cell -> cell instanceof Double value && value.isNaN() ? "" : cell)
                        .toList())
                .toList();
    }

    List<Map<String, Object>> json() {
        return rows.stream()
                .map(row -> {
                    Map<String, Object> json = new LinkedHashMap<>();
                    IntStream.range(0, row.size()).forEach(i -> json.put(HEADER.get(i), row.get(i)));
                    return json;
                })
                .toList();
    }
}
