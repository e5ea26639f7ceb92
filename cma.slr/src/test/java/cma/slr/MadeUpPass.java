package cma.slr;

import cma.api.earth.Earth;
import cma.api.laser.NormalPoints;
import cma.api.laser.StationCatalogue;
import cma.api.orbit.Orbits;
import cma.api.time.Epoch;
import cma.api.time.Span;
import cma.testkit.KeplerOrbit;
import cma.testkit.TestEarth;
import cma.testkit.TestFile;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.orekit.utils.Constants;

/** A pass of {@link KeplerOrbit#LOW} over station 7090, with the light time of a vacuum in flat space. */
final class MadeUpPass {
    static final Earth EARTH = new TestEarth();
    static final Span SPAN = new Span(TestEarth.EPOCH, TestEarth.EPOCH.plus(3 * 3600));
    static final Span ALWAYS = SPAN.widened(20 * Epoch.YEAR);
    static final Orbits ORBITS = (satellite, epoch) -> KeplerOrbit.LOW.at(epoch);
    static final Epoch OVERHEAD = SPAN.middle();
    static final Vector3D STATION = EARTH.rotation(OVERHEAD)
            .toEarthFixed(KeplerOrbit.LOW.at(OVERHEAD).position())
            .normalize()
            .scalarMultiply(6.37e6);
    static final int POINTS = 9;

    private MadeUpPass() {}

    static NormalPoints.Pass pass(String station, String target, NormalPoints.Event event, boolean applied) {
        List<NormalPoints.Point> points = new ArrayList<>();
        for (int k = 0; k < POINTS; k++) {
            Epoch bounce = OVERHEAD.plus(30.0 * (k - 4));
            double up = lightTime(bounce, -1);
            double down = lightTime(bounce, 1);
            Epoch tag = switch (event) {
                case TRANSMIT -> bounce.plus(-up);
                case BOUNCE -> bounce;
                case RECEIVE -> bounce.plus(down);
            };
            points.add(new NormalPoints.Point(
                    tag, event, up + down, 532e-9, Optional.of(new NormalPoints.Weather(101_325, 288, 0.5))));
        }
        return new NormalPoints.Pass(station, "TEST", station + "0101", target, "", applied, applied, points);
    }

    private static double lightTime(Epoch bounce, int sign) {
        double time = 0;
        for (int round = 0; round < 4; round++) {
            time = KeplerOrbit.LOW
                            .at(bounce)
                            .position()
                            .distance(EARTH.rotation(bounce.plus(sign * time)).toCelestial(STATION))
                    / Constants.SPEED_OF_LIGHT;
        }
        return time;
    }

    /** With troposphere and centre of mass flagged as applied. */
    static TableKeys keys() {
        return keys(pass("7090", "low", NormalPoints.Event.TRANSMIT, true));
    }

    static TableKeys keys(NormalPoints.Pass... passes) {
        return new TableKeys(
                "LOW",
                TestFile.all(TestFile.holding("low.np2", new NormalPoints(List.of(passes)))),
                stations(solution("A", ALWAYS, STATION)));
    }

    static StationCatalogue.Solution solution(String point, Span validity, Vector3D position) {
        return new StationCatalogue.Solution("7090", point, validity, OVERHEAD, position, Vector3D.ZERO);
    }

    static TestFile stations(StationCatalogue.Solution... solutions) {
        return TestFile.holding(
                "stations.snx", new StationCatalogue(List.of(), List.of(solutions), List.of(), List.of(), List.of()));
    }

    static double[] residuals(TableKeys keys) {
        return RangeEquation.residuals(keys.load(SPAN, EARTH), ORBITS);
    }

    /** By how much the residual overhead differs from that of the plain {@link #keys()}. */
    static double changeOverhead(TableKeys keys) {
        return residuals(keys)[4] - residuals(keys())[4];
    }
}
