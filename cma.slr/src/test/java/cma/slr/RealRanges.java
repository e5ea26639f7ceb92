package cma.slr;

import cma.api.data.FileFormat;
import cma.api.data.InputFile;
import cma.api.earth.Earth;
import cma.api.orbit.Orbit;
import cma.api.orbit.Orbits;
import cma.api.orbit.State;
import cma.api.service.NoOptions;
import cma.api.time.Epoch;
import cma.api.time.Span;
import cma.earth.IersEarth;
import cma.formats.earth.EopCsv;
import cma.formats.earth.Spk;
import cma.formats.orbit.Sp3;
import cma.numerics.interpolation.Lagrange;
import cma.slr.formats.Blq;
import cma.slr.formats.Crd;
import cma.slr.formats.StationSinex;
import cma.testkit.TestFile;
import cma.testkit.checkout.SharedData;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Optional;
import org.hipparchus.geometry.euclidean.threed.Vector3D;

/** The shared ranges of 2026, and NSGF's orbits. */
final class RealRanges {
    private RealRanges() {}

    static Earth earth(Span span) {
        return new IersEarth()
                .create(
                        new IersEarth.Options(
                                TestFile.of(
                                        SharedData.file("data/earth-rotation/finals2000A.all.csv.gz"), new EopCsv()),
                                Optional.of(TestFile.of(
                                        SharedData.file("data/ephemerides/de440s_2000_2030_excerpt.bsp"), new Spk())),
                                Optional.empty()),
                        span.widened(Epoch.DAY));
    }

    static TableKeys keys(String satellite, Span span) {
        TableKeys keys = new TableKeys(
                satellite,
                TestFile.all(span.days().stream()
                        .map(day -> file(
                                "points/" + satellite + "/" + satellite + "_"
                                        + DateTimeFormatter.BASIC_ISO_DATE.format(day) + ".np2.gz",
                                new Crd()))
                        .toArray(InputFile[]::new)),
                file("stations/SLRF2020_POS+VEL_2025.05.13.snx.gz", new StationSinex()));
        keys.eccentricities = Optional.of(file("stations/ecc_une.snx.gz", new StationSinex()));
        keys.loading = Optional.of(file("stations/ilrsStations.blq.gz", new Blq()));
        keys.tides = true;
        return keys;
    }

    static TestFile file(String name, FileFormat<NoOptions> format) {
        return TestFile.of(SharedData.file("data/slr/" + name), format);
    }

    /** The positions are interpolated in the Earth-fixed frame of the file. */
    static Orbits orbit(String name, Earth earth) {
        List<Orbit.Point> points =
                file("orbits/" + name, new Sp3()).read(Orbit.class).points();
        Epoch origin = points.get(0).epoch();
        double[] times = points.stream()
                .mapToDouble(point -> point.epoch().minus(origin))
                .toArray();
        return (satellite, epoch) -> {
            int first = Lagrange.first(times, 12, epoch.minus(origin));
            double[] weights = Lagrange.weights(times, first, 12, epoch.minus(origin));
            Vector3D position = Vector3D.ZERO;
            Vector3D velocity = Vector3D.ZERO;
            for (int k = 0; k < weights.length; k++) {
                position = position.add(weights[k], points.get(first + k).position());
                velocity = velocity.add(
                        weights[k], points.get(first + k).velocity().orElseThrow());
            }
            Orbit.Point point = earth.rotation(epoch).toCelestial(new Orbit.Point(epoch, position, velocity));
            return new State(epoch, point.position(), point.velocity().orElseThrow());
        };
    }
}
