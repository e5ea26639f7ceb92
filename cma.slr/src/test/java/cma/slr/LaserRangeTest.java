package cma.slr;

import static cma.slr.MadeUpPass.ALWAYS;
import static cma.slr.MadeUpPass.EARTH;
import static cma.slr.MadeUpPass.ORBITS;
import static cma.slr.MadeUpPass.OVERHEAD;
import static cma.slr.MadeUpPass.POINTS;
import static cma.slr.MadeUpPass.SPAN;
import static cma.slr.MadeUpPass.STATION;
import static cma.slr.MadeUpPass.changeOverhead;
import static cma.slr.MadeUpPass.keys;
import static cma.slr.MadeUpPass.pass;
import static cma.slr.MadeUpPass.residuals;
import static cma.slr.MadeUpPass.solution;
import static cma.slr.MadeUpPass.stations;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import cma.api.data.Attitude;
import cma.api.laser.NormalPoints;
import cma.api.laser.NormalPoints.Event;
import cma.api.laser.StationCatalogue;
import cma.api.laser.StationCatalogue.Action;
import cma.api.laser.StationCatalogue.Handling;
import cma.api.observation.Observations;
import cma.api.orbit.Axis;
import cma.api.orbit.Frame;
import cma.api.orbit.Orbit;
import cma.api.service.InputException;
import cma.api.service.OptionException;
import cma.api.time.Span;
import cma.slr.stations.LocalFrame;
import cma.testkit.KeplerOrbit;
import cma.testkit.TestFile;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.junit.jupiter.api.Test;
import org.orekit.bodies.GeodeticPoint;
import org.orekit.models.earth.weather.water.CIPM2007;

class LaserRangeTest {
    @Test
    void onlyTheShapiroDelayIsLeftOfEachKindOfEpoch() {
        double shapiro =
                8.870e-3 * Math.log(KeplerOrbit.LOW.at(OVERHEAD).position().getNorm() / STATION.getNorm());
        for (Event event : Event.values()) {
            double[] residuals = residuals(keys(pass("7090", "low", event, true)));
            assertThat(residuals[4]).isCloseTo(-shapiro, within(1e-6));
            assertThat(residuals).containsExactly(residuals(keys()), within(1e-5));
        }
    }

    /** The test cases of the IERS's routines FCUL_ZD_HPA and FCUL_A, at the McDonald Observatory. */
    @Test
    void hasTheTroposphereOfTheIers() {
        double humidity = 1432.2 / new CIPM2007().waterVaporPressure(79_841.88, 300.15, 1);
        Function<Double, DoubleUnaryOperator> delay = height -> RangeModel.mendesPavlis(
                new LocalFrame(new GeodeticPoint(Math.toRadians(30.67166667), 0, height)),
                new NormalPoints.Weather(79_841.88, 300.15, humidity),
                532e-9);
        assertThat(delay.apply(2010.344).applyAsDouble(Math.PI / 2)).isCloseTo(1.935226, within(1e-5));
        assertThat(delay.apply(2075.0).applyAsDouble(Math.toRadians(15))
                        / delay.apply(2075.0).applyAsDouble(Math.PI / 2))
                .isCloseTo(3.800244, within(1e-6));
    }

    @Test
    void correctsWhatIsNotFlaggedAsApplied() {
        TableKeys keys = keys(pass("7090", "low", Event.TRANSMIT, false));
        assertThatThrownBy(() -> residuals(keys))
                .isInstanceOf(OptionException.class)
                .hasMessageContaining("none of the known spheres");
        keys.centreOfMass = Optional.of(0.0);
        double troposphere = changeOverhead(keys);
        assertThat(troposphere).isCloseTo(-2.45, within(0.02));
        assertThat(changeOverhead(keys(pass("7090", "lageos1", Event.TRANSMIT, false))) - troposphere)
                .isCloseTo(0.245, within(1e-9));
        assertThat(changeOverhead(keys(pass("7090", "lageos1", Event.TRANSMIT, true))))
                .isZero();
    }

    @Test
    void turnsTheReflectorWithTheAttitude() {
        TableKeys keys = keys(pass("7090", "low", Event.TRANSMIT, false));
        keys.centreOfMass = Optional.of(0.0);
        double plain = changeOverhead(keys);
        keys.reflector = Optional.of(new LaserOptions.Reflector(0, 0, 0.25));
        assertThat(changeOverhead(keys) - plain).isCloseTo(0.25, within(1e-5));
        List<Attitude.Sample> upsideDown = IntStream.rangeClosed(-25, 2)
                .mapToObj(k -> KeplerOrbit.LOW.at(OVERHEAD.plus(5.0 * k + 2)))
                .map(state -> new Attitude.Sample(
                        state.epoch(),
                        Attitude.Quaternion.ofAxes(Axis.ALONG_TRACK.of(state), Axis.RADIAL.of(state)),
                        0))
                .toList();
        TestFile file = TestFile.holding("SCA1B", new Attitude(upsideDown));
        keys.attitude = Optional.of(TestFile.all(file));
        assertThat(changeOverhead(keys) - plain).isCloseTo(-0.25, within(1e-5));
        assertThat(residuals(keys)).hasSize(5);
        assertThat(Set.copyOf(file.warnings())).singleElement().asString().contains("gaps of the attitude");
    }

    @Test
    void followsTheDataHandlingFile() {
        assertThat(changeOverhead(handled(new Handling("7090", "", ALWAYS, Action.RANGE_BIAS, 0.03, 0))))
                .isCloseTo(-0.03, within(1e-7));
        assertThat(changeOverhead(handled(new Handling("7090", "51", ALWAYS, Action.RANGE_BIAS, 0.03, 0))))
                .isZero();
        assertThat(changeOverhead(handled(new Handling("7090", "", ALWAYS, Action.RANGE_BIAS, 0.03, 0, 10))))
                .isZero();
        assertThat(handled(new Handling("7090", "", ALWAYS, Action.TIME_BIAS, 1e-3, 0))
                        .load(SPAN, EARTH)
                        .epochs()
                        .get(4)
                        .minus(OVERHEAD))
                .isCloseTo(-1e-3, within(1e-8));
        Span late = new Span(OVERHEAD.plus(1), SPAN.end());
        assertThat(residuals(handled(new Handling("7090", "", late, Action.DELETE, 0, 0))))
                .hasSize(5);
        Observations data =
                handled(new Handling("7090", "", late, Action.ESTIMATE, 0, 0)).load(SPAN, EARTH);
        assertThat(new RangeEquation(data, 4, ORBITS).byUnknown).isEmpty();
        assertThat(new RangeEquation(data, 5, ORBITS).byUnknown).containsExactly(Map.entry("7090 range bias", 1.0));
    }

    private static TableKeys handled(Handling entry) {
        TableKeys keys = keys();
        keys.handling = Optional.of(TestFile.holding(
                "handling.snx", new StationCatalogue(List.of(), List.of(), List.of(), List.of(), List.of(entry))));
        return keys;
    }

    @Test
    void partialsByTheStationMatchFiniteDifferences() {
        TableKeys keys = keys();
        keys.biases = LaserOptions.Biases.SHARED;
        keys.coordinates = Optional.of(new LaserOptions.Coordinates(1, Optional.of(List.of("7090"))));
        RangeEquation equation = new RangeEquation(keys.load(SPAN, EARTH), 1, ORBITS);
        assertThat(equation.byUnknown).containsEntry("7090 range bias to LOW", 1.0);
        Map.of("up", Vector3D.PLUS_I, "north", Vector3D.PLUS_J, "east", Vector3D.PLUS_K)
                .forEach((name, axis) -> {
                    keys.stations = stations(solution(
                            "A", ALWAYS, STATION.add(LocalFrame.at(STATION).toEarthFixed(axis))));
                    assertThat(equation.byUnknown.get("station 7090 " + name))
                            .isCloseTo(equation.residual - residuals(keys)[1], within(1e-5));
                });
    }

    @Test
    void leavesOutUnknownAndUnwantedStationsAndRepeatedPasses() {
        NormalPoints.Pass known = pass("7090", "low", Event.TRANSMIT, true);
        TableKeys keys = keys(known, known, pass("7941", "low", Event.TRANSMIT, true));
        TestFile stations = stations(solution("A", ALWAYS, STATION));
        keys.stations = stations;
        assertThat(keys.load(SPAN, EARTH).labels()).hasSize(POINTS).containsOnly("7090");
        assertThat(stations.warnings())
                .filteredOn(warning -> warning.contains("7941 has no coordinates"))
                .hasSize(1);
        keys.leaveOut = List.of("7090");
        assertThat(residuals(keys)).isEmpty();
    }

    @Test
    void findsItsTarget() {
        TableKeys keys =
                keys(pass("7090", "lageos1", Event.TRANSMIT, true), pass("7090", "lageos2", Event.BOUNCE, true));
        assertThatThrownBy(() -> residuals(keys))
                .isInstanceOf(OptionException.class)
                .hasMessageContaining("lageos1, lageos2");
        keys.satellite = "LAGEOS-2";
        assertThat(residuals(keys)).hasSize(POINTS);
        TableKeys other = keys(pass("7090", "lageos1", Event.TRANSMIT, true));
        other.satellite = "LAGEOS-2";
        assertThat(residuals(other))
                .as("the only target is another known sphere")
                .isEmpty();
    }

    @Test
    void startsFromItsOwnOrbitFilesAndMasksByThem() {
        TableKeys keys = keys();
        Orbit own = KeplerOrbit.LOW.tabulate("low", SPAN.widened(600), 60);
        keys.start = Optional.of(TestFile.all(
                TestFile.holding("a.cpf", own),
                TestFile.holding("b.sp3", new KeplerOrbit(2).tabulate("L51", SPAN, 60))));
        Observations all = keys.load(SPAN, EARTH);
        Orbit start = all.positions().orElseThrow();
        assertThat(all.arePositions()).isFalse();
        assertThat(start)
                .extracting(Orbit::satellite, Orbit::frame, Orbit::kind)
                .containsExactly("LOW", Frame.CELESTIAL, Orbit.Kind.UNKNOWN);
        assertThat(start.points())
                .hasSize(180)
                .allMatch(point -> point.position()
                                .distance(KeplerOrbit.LOW.at(point.epoch()).position())
                        < 1e-6);
        keys.minElevation = Math.toRadians(40);
        assertThat(keys.load(SPAN, EARTH).epochs())
                .hasSizeBetween(1, POINTS - 1)
                .isEqualTo(IntStream.range(0, POINTS)
                        .filter(i -> all.sighting(i, ORBITS).orElseThrow().elevation() >= keys.minElevation)
                        .mapToObj(all.epochs()::get)
                        .toList());
    }

    @Test
    void looksForAFirstOrbitOnlyWhenAsked() {
        Observations onePass = keys().load(SPAN, EARTH);
        assertThat(RangeEquation.residuals(onePass, ORBITS)).hasSize(POINTS);
        assertThatThrownBy(onePass::positions).isInstanceOf(InputException.class);
    }
}
