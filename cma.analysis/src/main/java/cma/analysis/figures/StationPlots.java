package cma.analysis.figures;

import cma.api.estimation.Residuals;
import cma.api.observation.Sighting;
import cma.api.report.Report;
import cma.api.report.SiUnits;
import cma.api.report.StationStatistics;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The figures of observations from ground stations. */
public final class StationPlots {

    /** Rejected points are drawn up to so many times the largest used one, as a single one may be a hundred metres off. */
    private static final double REACH = 1.5;

    private StationPlots() {}

    public static Report.WorldMap map(List<StationStatistics> stations) {
        List<Report.Track> tracks = Stream.of(
                        track("used", stations, station -> station.rejected() < station.points()),
                        track("all points rejected", stations, station -> station.rejected() == station.points()))
                .filter(track -> !track.labels().isEmpty())
                .toList();
        return new Report.WorldMap(
                "Map of " + Numbers.count(stations.size(), "station", "stations"), "", new double[0][], false, tracks);
    }

    public static Report.Plot overTime(String table, Residuals residuals) {
        return points(
                table + ": residuals over time",
                new Report.PlotAxis("GPS time", Report.Spacing.TIME),
                ResidualPlot.times(residuals),
                residuals);
    }

    /** @param sightings one for each epoch */
    public static Report.Plot overElevation(String table, Residuals residuals, List<Sighting> sightings) {
        return points(
                table + ": residuals over elevation",
                new Report.PlotAxis("Elevation (°)", Report.Spacing.LINEAR),
                sightings.stream()
                        .mapToDouble(sighting -> Math.toDegrees(sighting.elevation()))
                        .toArray(),
                residuals);
    }

    /** Each station is a curve, so that the reader can hide it. */
    private static Report.Plot points(String title, Report.PlotAxis axis, double[] x, Residuals residuals) {
        SiUnits.Prefixed unit = SiUnits.suiting(residuals.rms(), residuals.unit());
        double[] y = DoubleStream.of(residuals.values()[0])
                .map(value -> unit.factor() * value)
                .toArray();
        double limit = REACH
                * IntStream.range(0, y.length)
                        .filter(i -> !residuals.rejected()[i])
                        .mapToDouble(i -> Math.abs(y[i]))
                        .max()
                        .orElse(Double.POSITIVE_INFINITY);
        Map<String, List<Integer>> stations = new TreeMap<>();
        List<Integer> rejected = new ArrayList<>();
        for (int i = 0; i < y.length; i++) {
            if (!residuals.rejected()[i]) {
                stations.computeIfAbsent(residuals.labels().get(i), name -> new ArrayList<>())
                        .add(i);
            } else if (Math.abs(y[i]) <= limit) {
                rejected.add(i);
            }
        }
        List<Report.Curve> curves = new ArrayList<>();
        stations.forEach((name, points) -> curves.add(curve(name, Report.Style.POINTS, points, x, y)));
        if (!rejected.isEmpty()) {
            curves.add(curve("rejected", Report.Style.MARKS, rejected, x, y));
        }
        int beyond = residuals.rejectedCount() - rejected.size();
        return new Report.Plot(
                title
                        + (beyond == 0
                                ? ""
                                : ", with " + Numbers.count(beyond, "rejected point", "rejected points")
                                        + " off the scale"),
                axis,
                new Report.PlotAxis("Residual (" + unit.name() + ")", Report.Spacing.LINEAR),
                curves);
    }

    private static Report.Curve curve(String name, Report.Style style, List<Integer> points, double[] x, double[] y) {
        List<Integer> rising =
                points.stream().sorted(Comparator.comparingDouble(i -> x[i])).toList();
        return new Report.Curve(
                name,
                style,
                rising.stream().mapToDouble(i -> x[i]).toArray(),
                rising.stream().mapToDouble(i -> y[i]).toArray());
    }

    private static Report.Track track(String name, List<StationStatistics> all, Predicate<StationStatistics> chosen) {
        List<StationStatistics> stations = all.stream().filter(chosen).toList();
        return new Report.Track(
                name,
                stations.stream()
                        .mapToDouble(station -> Math.toDegrees(station.longitude()))
                        .toArray(),
                stations.stream()
                        .mapToDouble(station -> Math.toDegrees(station.latitude()))
                        .toArray(),
                stations.stream().map(StationStatistics::station).toList());
    }
}
