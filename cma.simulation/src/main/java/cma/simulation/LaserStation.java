package cma.simulation;

import cma.api.laser.StationCatalogue;
import cma.api.time.Epoch;
import cma.api.time.Span;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.hipparchus.geometry.euclidean.threed.Vector3D;

/** A laser station that stands still on the turning Earth, with its telescope at its marker. */
record LaserStation(String code, Vector3D position) {
    private static final double RADIUS = 6_378_137;
    private static final double POLAR_RADIUS = 6_356_752.3;
    private static final double GOLDEN_ANGLE = Math.PI * (3 - Math.sqrt(5));
    private static final double HIGHEST_LATITUDE = Math.toRadians(65);
    private static final int FIRST_CODE = 9001;

    /** On a Fibonacci spiral, which spreads them evenly. */
    static List<LaserStation> madeUp(int count) {
        return IntStream.range(0, count)
                .mapToObj(k -> {
                    Vector3D unit = new Vector3D(
                            k * GOLDEN_ANGLE, Math.asin(Math.sin(HIGHEST_LATITUDE) * (1 - (2 * k + 1.0) / count)));
                    return new LaserStation(
                            String.valueOf(FIRST_CODE + k),
                            new Vector3D(RADIUS * unit.getX(), RADIUS * unit.getY(), POLAR_RADIUS * unit.getZ()));
                })
                .toList();
    }

    /** Those that have a solution at the epoch, where they are then. */
    static List<LaserStation> of(StationCatalogue catalogue, Epoch epoch) {
        Map<String, LaserStation> stations = new TreeMap<>();
        catalogue.solutions().stream()
                .filter(solution -> solution.validity().contains(epoch)
                        && solution.station().matches("\\d{4}"))
                .forEach(solution -> stations.put(
                        solution.station(),
                        new LaserStation(
                                solution.station(),
                                solution.position().add(epoch.minus(solution.epoch()), solution.velocity()))));
        return List.copyOf(stations.values());
    }

    static StationCatalogue catalogue(List<LaserStation> stations, Span span) {
        Span validity = span.widened(Epoch.DAY);
        return new StationCatalogue(
                stations.stream()
                        .map(station -> new StationCatalogue.Site(station.code, "A", "", "Simulated"))
                        .toList(),
                stations.stream()
                        .map(station -> new StationCatalogue.Solution(
                                station.code, "A", validity, span.start(), station.position, Vector3D.ZERO))
                        .toList(),
                stations.stream()
                        .map(station -> new StationCatalogue.Eccentricity(
                                station.code, "A", station.occupation(), validity, true, Vector3D.ZERO))
                        .toList(),
                List.of(),
                List.of());
    }

    String occupation() {
        return code + "0101";
    }

    /** Of an Earth-fixed point, over the ellipsoid's horizon. */
    double elevation(Vector3D target) {
        double stretch = Math.pow(RADIUS / POLAR_RADIUS, 2);
        return Math.PI / 2
                - Vector3D.angle(
                        new Vector3D(position.getX(), position.getY(), stretch * position.getZ()),
                        target.subtract(position));
    }
}
