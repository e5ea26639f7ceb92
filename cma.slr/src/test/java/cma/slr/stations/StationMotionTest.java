package cma.slr.stations;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import cma.api.earth.Body;
import cma.api.earth.Earth;
import cma.api.earth.EarthRotation;
import cma.api.earth.Pole;
import cma.api.earth.TideArguments;
import cma.api.laser.OceanLoading;
import cma.api.laser.StationCatalogue;
import cma.api.laser.StationCatalogue.Eccentricity;
import cma.api.laser.StationCatalogue.PostSeismic;
import cma.api.laser.StationCatalogue.Solution;
import cma.api.time.Epoch;
import cma.api.time.LeapSeconds;
import cma.api.time.Span;
import cma.earth.IdealEarth;
import cma.testkit.TestEarth;
import cma.testkit.TestFile;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.junit.jupiter.api.Test;

class StationMotionTest {
    private static final Vector3D WETTZELL = new Vector3D(4075578.385, 931852.890, 4801570.154);

    /** With the true tidal arguments, and the given Earth-fixed Sun, Moon and pole. */
    private record FixedSky(Earth real, Vector3D sun, Vector3D moon, Pole wobbling) implements Earth {
        @Override
        public EarthRotation rotation(Epoch epoch) {
            return real.rotation(epoch);
        }

        @Override
        public Pole pole(Epoch epoch) {
            return wobbling;
        }

        @Override
        public TideArguments tideArguments(Epoch epoch) {
            return real.tideArguments(epoch);
        }

        @Override
        public Vector3D position(Body body, Epoch epoch) {
            return rotation(epoch).toCelestial(body == Body.SUN ? sun : moon);
        }

        @Override
        public double gm(Body body) {
            return body == Body.SUN ? 1.32712442099e20 : 4.9028002e12;
        }
    }

    private static Earth earth(Epoch epoch, Pole pole) {
        return new FixedSky(
                new IdealEarth().create(new IdealEarth.Options(Optional.empty()), new Span(epoch, epoch.plus(1))),
                new Vector3D(137859926952.015, 54228127881.4350, 23509422341.6960),
                new Vector3D(-179996231.920342, -312468450.131567, -169288918.592160),
                pole);
    }

    /** The first test case of the IERS's routine DEHANTTIDEINEL, which has more small waves than the Conventions' table. */
    @Test
    void hasTheSolidTideOfTheIers() {
        Epoch epoch = LeapSeconds.BUILT_IN.fromUtc(LocalDate.of(2009, 4, 13), 0);
        assertThat(new StationTides(earth(epoch, new Pole(0, 0)))
                        .solid(WETTZELL, epoch)
                        .toArray())
                .containsExactly(new double[] {0.077004204, 0.063040563, 0.055165682}, within(3e-4));
    }

    /** The test case of the IERS's program HARDISP. */
    @Test
    void hasTheOceanLoadingOfTheIers() {
        double[][] amplitudes = {
            {.00352, .00123, .00080, .00032, .00187, .00112, .00063, .00003, .00082, .00044, .00037},
            {.00144, .00035, .00035, .00008, .00053, .00049, .00018, .00009, .00012, .00005, .00006},
            {.00086, .00023, .00023, .00006, .00029, .00028, .00010, .00007, .00004, .00002, .00001}
        };
        double[][] phases = Stream.of(
                        DoubleStream.of(-64.7, -52.0, -96.2, -55.2, -58.8, -151.4, -65.6, -138.1, 8.4, 5.2, 2.1),
                        DoubleStream.of(85.5, 114.5, 56.5, 113.6, 99.4, 19.1, 94.1, -10.4, -167.4, -170.0, -177.7),
                        DoubleStream.of(109.5, 147.0, 92.7, 148.8, 50.5, -55.1, 36.4, -170.4, -15.0, 2.3, 5.2))
                .map(row -> row.map(Math::toRadians).toArray())
                .toArray(double[][]::new);
        Epoch epoch = LeapSeconds.BUILT_IN.fromUtc(LocalDate.of(2009, 6, 25), 3600 + 645);
        Vector3D onsala = new Vector3D(3370710, 711936, 5349762);
        Vector3D shift = StationTides.loading(
                        new OceanLoading.Site("ONSALA", amplitudes, phases),
                        onsala,
                        epoch.plus(-2250),
                        earth(epoch, new Pole(0, 0)))
                .apply(epoch);
        assertThat(LocalFrame.at(onsala).toLocal(shift).toArray())
                .containsExactly(new double[] {0.003094, 0.001538, 0.000895}, within(1e-5));
    }

    /** Love's and Shida's numbers on the change of the centrifugal potential, by finite differences. */
    @Test
    void poleTideFollowsTheCentrifugalPotential() {
        Epoch epoch = Epoch.ofSeconds(0);
        double mas = Math.toRadians(1 / 3.6e6);
        Vector3D axis = new Vector3D(200 * mas, 100 * mas, 1).normalize();
        ToDoubleFunction<Vector3D> height =
                at -> 7.292115e-5 * 7.292115e-5 / 2 / 9.8 * (Math.pow(at.getZ(), 2) - Math.pow(at.dotProduct(axis), 2));
        LocalFrame frame = LocalFrame.at(WETTZELL);
        ToDoubleFunction<Vector3D> slope = along ->
                (height.applyAsDouble(WETTZELL.add(1e4, along)) - height.applyAsDouble(WETTZELL.add(-1e4, along)))
                        / 2e4
                        * WETTZELL.getNorm();
        assertThat(frame.toLocal(new StationTides(earth(epoch, new Pole(255 * mas, 220.5 * mas))).pole(WETTZELL, epoch))
                        .toArray())
                .containsExactly(
                        new double[] {
                            0.6207 * height.applyAsDouble(WETTZELL),
                            0.0836 * slope.applyAsDouble(frame.place().getNorth()),
                            0.0836 * slope.applyAsDouble(frame.place().getEast())
                        },
                        within(1e-4));
    }

    @Test
    void takesTheSolutionOfTheTimeWithItsVelocityEarthquakeAndEccentricity() {
        Epoch quake = TestEarth.EPOCH;
        Span before = new Span(quake.plus(-10 * Epoch.YEAR), quake);
        Span after = new Span(quake, quake.plus(5 * Epoch.YEAR));
        LocalFrame frame = LocalFrame.at(WETTZELL);
        Vector3D velocity = frame.toEarthFixed(new Vector3D(0, 0.02 / Epoch.YEAR, 0));
        TestFile file = TestFile.holding(
                "stations.snx",
                new StationCatalogue(
                        List.of(),
                        List.of(
                                new Solution("8834", "A", before, quake, WETTZELL.add(Vector3D.PLUS_I), velocity),
                                new Solution("8834", "B", after, quake, WETTZELL.add(Vector3D.PLUS_J), velocity),
                                new Solution("8834", "A", after, quake, WETTZELL, velocity)),
                        List.of(
                                new Eccentricity("8834", "A", "88341001", after, true, new Vector3D(1, 0, 0)),
                                new Eccentricity("8834", "A", "88341002", after, true, new Vector3D(3, 0, 0))),
                        List.of(
                                new PostSeismic("8834", "A", quake, true, new Vector3D(0, 0, 0.1), Epoch.YEAR),
                                new PostSeismic("8834", "A", quake, false, new Vector3D(0, 0, 0.05), 2 * Epoch.YEAR)),
                        List.of()));
        StationNetwork network =
                new StationNetwork(file, Optional.empty(), Optional.empty(), Optional.empty(), false, new TestEarth());
        Vector3D position = network.telescope("8834", "88341002", quake.plus(2 * Epoch.YEAR))
                .orElseThrow()
                .position();
        assertThat(frame.toLocal(position.subtract(WETTZELL)).toArray())
                .containsExactly(new double[] {3, 0.04, 0.1 * Math.log(3) + 0.05 * (1 - 1 / Math.E)}, within(1e-6));
        assertThat(file.warnings()).isEmpty();
        assertThat(network.telescope("8834", "88341002", quake.plus(6 * Epoch.YEAR)))
                .isPresent();
        assertThat(file.warnings())
                .hasSize(2)
                .anyMatch(text -> text.contains("outside the times"))
                .anyMatch(text -> text.contains("no eccentricity"));
    }
}
