package cma.analysis.compare;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import cma.analysis.figures.Terms;
import cma.api.data.InputFile;
import cma.api.gravity.GravityField;
import cma.api.gravity.GravityModel;
import cma.api.gravity.Scale;
import cma.api.gravity.Stokes;
import cma.api.gravity.TideSystem;
import cma.api.orbit.Frame;
import cma.api.orbit.Orbit;
import cma.api.report.Report;
import cma.api.time.Epoch;
import cma.formats.gravity.Icgem;
import cma.testkit.TestEarth;
import cma.testkit.TestFile;
import cma.testkit.checkout.SharedData;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.junit.jupiter.api.Test;

class CompareTest {
    private static final double RADIUS = 6.85e6;
    private static final double MOTION = 1.11e-3;
    private static final double SPIN = 7.292115e-5;
    private static final Optional<Epoch> NO_EPOCH = Optional.empty();

    private static Comparison compare(InputFile a, InputFile b, Optional<Epoch> epoch) {
        return Compare.compare(
                new Compare.Options(
                        a.path(),
                        b.path(),
                        epoch,
                        Optional.empty(),
                        Optional.empty(),
                        List.of(),
                        List.of(),
                        Compare.Quantity.DIMENSIONLESS,
                        Optional.empty(),
                        Optional.empty(),
                        Optional.empty()),
                a,
                b,
                List.of(),
                Optional.empty());
    }

    @Test
    void showsTheAmazonInJuly2008() {
        Comparison comparison = compare(
                TestFile.of(SharedData.file("data/gravity/ITSG-Grace2018_n96_2008-07.gfc"), new Icgem()),
                TestFile.of(SharedData.file("data/gravity/ITSG-Grace2018s-static.gfc"), new Icgem()),
                NO_EPOCH);
        Report.WorldMap water = (Report.WorldMap) comparison.maps().get(3);
        assertThat(water.unit()).isEqualTo("cm");
        // The north of the basin is in flood, and the open Pacific at the same latitude is calm.
        assertThat(water.values()[90][180 - 62]).isBetween(15.0, 60.0);
        assertThat(water.values()[90][180 - 130]).isCloseTo(0, within(6.0));
    }

    @Test
    void convertsTheFrame() {
        TestEarth earth = new TestEarth();
        Orbit shifted = orbit(Frame.EARTH_FIXED, every(30, 3.5, 3000), 0.01).read(Orbit.class);
        TestFile celestial = TestFile.holding(
                "celestial",
                new Orbit(
                        "A",
                        Frame.CELESTIAL,
                        Orbit.Kind.SIMULATED,
                        shifted.points().stream()
                                .map(point -> earth.rotation(point.epoch()).toCelestial(point))
                                .toList()));
        JsonNode json = new ObjectMapper()
                .valueToTree(OrbitComparison.of(
                                List.of(celestial),
                                List.of("A"),
                                orbit(Frame.EARTH_FIXED, every(10, 0, 3000), 0),
                                Optional.empty(),
                                Optional.of(span -> earth))
                        .json());
        assertThat(json.at("/converted/0").asText()).startsWith("B: frame");
        assertThat(json.at("/radial/mean").asDouble()).isCloseTo(0.01, within(1e-5));
        assertThat(json.at("/along-track/mean").asDouble()).isCloseTo(0.02, within(1e-5));
        assertThat(json.at("/cross-track/mean").asDouble()).isCloseTo(0.03, within(1e-5));
    }

    @Test
    void showsFurtherFieldsByTermsAsGeoidHeights() {
        Compare.Options options = new Compare.Options(
                Path.of("gps/field.gfc"),
                Path.of("truth.gfc"),
                NO_EPOCH,
                Optional.empty(),
                Optional.empty(),
                List.of(Path.of("kbr/field.gfc")),
                List.of(Terms.ZONAL, Terms.SECTORIAL),
                Compare.Quantity.GEOID_HEIGHT,
                Optional.empty(),
                Optional.empty(),
                Optional.empty());
        Stokes sigmas = new Stokes(3);
        sigmas.set(3, 3, 3e-9, 4e-9);
        TestFile withSigmas = TestFile.holding(
                "field",
                GravityModel.of(new GravityField(
                        "f", Scale.STANDARD, TideSystem.TIDE_FREE, new Stokes(3), Optional.of(sigmas))));
        JsonNode json = new ObjectMapper()
                .valueToTree(Compare.compare(
                                options,
                                field(Scale.STANDARD, TideSystem.TIDE_FREE, 3e-9, 0),
                                field(Scale.STANDARD, TideSystem.TIDE_FREE, 1e-9, 7e-9),
                                List.of(withSigmas),
                                Optional.empty())
                        .json());
        double radius = Scale.STANDARD.radius();
        assertThat(json.get("fields").findValuesAsText("label")).containsExactly("gps", "kbr", "gps", "kbr");
        assertThat(json.at("/fields/0/largest/difference").asDouble()).isCloseTo(2e-9 * radius, within(1e-12));
        assertThat(json.at("/fields/3/degrees/1/difference").asDouble()).isCloseTo(7e-9 * radius, within(1e-12));
        assertThat(json.at("/fields/3/degrees/1/formal-error").asDouble()).isCloseTo(5e-9 * radius, within(1e-12));
    }

    private static JsonNode json(InputFile a, InputFile b) {
        return new ObjectMapper().valueToTree(compare(a, b, NO_EPOCH).json());
    }

    private static TestFile field(Scale scale, TideSystem tides, double c20, double c33) {
        Stokes stokes = new Stokes(3);
        stokes.set(2, 0, c20, 0);
        stokes.set(3, 3, c33, 0);
        return TestFile.holding(
                "field", GravityModel.of(new GravityField("f", scale, tides, stokes, Optional.empty())));
    }

    /** A circular polar orbit seen from the turning Earth, moved by 1, 2 and 3 times the shift in R, S and W. */
    private static TestFile orbit(Frame frame, DoubleStream times, double shift) {
        List<Orbit.Point> points = times.mapToObj(t -> {
                    double x = (RADIUS + shift) * Math.cos(MOTION * t) - 2 * shift * Math.sin(MOTION * t);
                    double z = (RADIUS + shift) * Math.sin(MOTION * t) + 2 * shift * Math.cos(MOTION * t);
                    double y = -3 * shift;
                    double cos = Math.cos(SPIN * t);
                    double sin = Math.sin(SPIN * t);
                    return new Orbit.Point(
                            Epoch.ofSeconds(0).plus(t), new Vector3D(cos * x + sin * y, cos * y - sin * x, z));
                })
                .toList();
        return TestFile.holding("orbit", new Orbit("A", frame, Orbit.Kind.SIMULATED, points));
    }

    private static DoubleStream every(double step, double from, double to) {
        return DoubleStream.iterate(from, t -> t <= to, t -> t + step);
    }

    @Test
    void convertsScaleAndTideSystem() {
        Scale wider = new Scale(1.005 * Scale.STANDARD.gm(), 1.005 * Scale.STANDARD.radius());
        JsonNode json = json(
                field(Scale.STANDARD, TideSystem.ZERO_TIDE, -4.8e-4 - 4.173e-9, 1e-6 + 5e-10),
                field(wider, TideSystem.TIDE_FREE, -4.8e-4 / Math.pow(1.005, 3), 1e-6 / Math.pow(1.005, 4)));
        assertThat(json.at("/degrees/0/difference").asDouble()).isLessThan(1e-18);
        assertThat(json.at("/largest/degree").asInt()).isEqualTo(3);
        assertThat(json.at("/largest/difference").asDouble()).isCloseTo(5e-10, within(1e-20));
        assertThat(json.get("converted").toString()).contains("GM", "radius", "from tide-free to zero-tide");
    }

    @Test
    void warnsOfAnUnknownTideSystem() {
        TestFile unknown = field(Scale.STANDARD, TideSystem.UNKNOWN, 1e-4, 0);
        assertThat(json(unknown, field(Scale.STANDARD, TideSystem.TIDE_FREE, 1e-4, 0))
                        .at("/largest/difference")
                        .asDouble())
                .isZero();
        assertThat(unknown.warnings()).singleElement().asString().contains("no tide system");
    }

    @Test
    void takesATimeVariableModelAtTheEpoch() {
        TestFile model = TestFile.of(SharedData.file("data/gravity/EIGEN-6S4-v2-truncated"), new Icgem());
        TestFile month = TestFile.of(SharedData.file("data/gravity/ITSG-Grace2018_n96_2008-07.gfc"), new Icgem());
        assertThatThrownBy(() -> json(field(Scale.STANDARD, TideSystem.TIDE_FREE, 0, 0), model))
                .hasMessageContaining("--epoch");
        assertThat(compare(month, model, NO_EPOCH).text()).contains("taken at 2008-07-16");
        Comparison comparison = compare(month, model, Optional.of(Epoch.of(LocalDate.of(2008, 7, 16))));
        assertThat(comparison.text()).contains("taken at 2008-07-16");
        // A tenth of what a forgotten tide system would leave.
        assertThat(comparison.plot().curves().get(2).y()[0]).isLessThan(4.2e-10);
    }

    @Test
    void findsAKnownShiftByInterpolationAndSkipsTheGap() {
        JsonNode json = json(
                orbit(Frame.EARTH_FIXED, every(30, 3.5, 7000), 0.01),
                orbit(Frame.EARTH_FIXED, DoubleStream.concat(every(10, 0, 2000), every(10, 2300, 6000)), 0));
        assertThat(json.get("epochs").asInt()).isEqualTo(190);
        assertThat(json.get("interpolated").asInt()).isEqualTo(190);
        assertThat(json.get("skipped").asInt()).isEqualTo(10);
        assertThat(json.at("/radial/mean").asDouble()).isCloseTo(0.01, within(1e-6));
        assertThat(json.at("/along-track/mean").asDouble()).isCloseTo(0.02, within(1e-6));
        assertThat(json.at("/cross-track/rms").asDouble()).isCloseTo(0.03, within(1e-6));
        assertThat(json.at("/3d/rms").asDouble()).isCloseTo(0.01 * Math.sqrt(14), within(1e-7));
    }

    @Test
    void refusesWhatCannotBeCompared() {
        TestFile orbit = orbit(Frame.EARTH_FIXED, every(10, 0, 200), 0);
        assertThatThrownBy(() -> json(orbit, orbit(Frame.CELESTIAL, every(10, 0, 200), 0)))
                .hasMessageContaining("--earth-orientation");
        assertThatThrownBy(() -> json(orbit, orbit(Frame.EARTH_FIXED, every(10, 500, 700), 0)))
                .hasMessageContaining("no time in common");
        assertThatThrownBy(() -> json(orbit, field(Scale.STANDARD, TideSystem.TIDE_FREE, 0, 0)))
                .hasMessageContaining("two gravity fields or two orbits");
    }
}
