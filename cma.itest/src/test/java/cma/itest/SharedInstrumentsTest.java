package cma.itest;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import cma.api.data.Ranging;
import cma.api.orbit.Orbit;
import cma.api.service.NoOptions;
import cma.formats.level1b.Gnv1b;
import cma.formats.level1b.Kbr1b;
import cma.numerics.filters.SlidingPolynomial;
import cma.testkit.TestFile;
import cma.testkit.checkout.SharedData;
import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each kind of shared parameter comes back from exact data into which it was put by other means. */
class SharedInstrumentsTest {
    private static final String MISSION = """
            span = { start = 2024-01-01T21:00:00, days = 0.25, arc = "3 h" }
            earth.type = "ideal"
            forces.gravity-field = { type = "kaula-field", degree = 4 }
            forces.drag = { mass = "487 kg", area = "1 m2", indices = { flux = 150, ap = 15 } }
            estimate = { degree = 2, iterations = 1 }
            [simulate]
            noise = 0
            positions.sampling = "60 s"
            ranging = { sampling = "10 s", bias = "-150 km", phase-breaks = ["5 h"] }
            satellites.A = { altitude = "400 km", inclination = "89 deg" }
            satellites.B = { altitude = "400 km", inclination = "89 deg", behind = "220 km" }
            [observations]
            a = { type = "positions", satellite = "A", sigma = "1 cm" }
            b = { type = "positions", satellite = "B", sigma = "1 cm" }
            kbr = { type = "range-rate", satellites = ["A", "B"], sigma = "0.2 um/s" }
            """;

    @TempDir
    static Path mission;

    @TempDir
    Path out;

    @BeforeAll
    static void simulate() throws IOException {
        Cma.job("simulate", Files.writeString(mission.resolve("mission.toml"), MISSION), mission)
                .json();
    }

    private Cma.Ended run(String... overrides) {
        return Cma.job("run", mission.resolve("job.toml"), out, overrides);
    }

    private static List<Path> files(String glob) throws IOException {
        try (Stream<Path> all = Files.list(mission.resolve("data"))) {
            return all.filter(file -> file.getFileName().toString().matches(glob))
                    .sorted()
                    .toList();
        }
    }

    /** The simulated ranging as an instrument with these errors has it, by interpolation. */
    private static Path laser(double scale, double offset, double rateBias) throws IOException {
        List<Ranging.Sample> exact = files("KBR1B.*").stream()
                .flatMap(file -> TestFile.of(file, new Kbr1b()).read(Ranging.class).samples().stream())
                .toList();
        SlidingPolynomial polynomial = new SlidingPolynomial(
                exact.stream()
                        .mapToDouble(sample -> sample.epoch().minus(exact.get(0).epoch()))
                        .toArray(),
                7,
                6);
        List<Ranging.Sample> samples = exact.stream()
                .map(sample -> {
                    SlidingPolynomial.Fit fit =
                            polynomial.at(sample.epoch().minus(exact.get(0).epoch()) + offset);
                    IntToDoubleFunction rates = i -> exact.get(i).corrected().rate() / scale;
                    return new Ranging.Sample(
                            sample.epoch(),
                            new Ranging.Range(
                                    fit.derivative(
                                            0, i -> exact.get(i).corrected().value() / scale),
                                    fit.derivative(0, rates) + rateBias,
                                    fit.derivative(1, rates)),
                            Ranging.Range.ZERO,
                            Ranging.Range.ZERO,
                            0);
                })
                .toList();
        Path file = Files.createTempDirectory(mission, "laser").resolve("LRI1B.dat");
        try (OutputStream stream = Files.newOutputStream(file)) {
            new Kbr1b().write(new Ranging(samples), new NoOptions(), stream);
        }
        return file;
    }

    @ParameterizedTest
    @CsvSource({"range-rate, 0.1 um/s", "range, 1 um"})
    void aLasersScaleAndTimeOffset(String type, String sigma) throws IOException {
        run("observations.lri={ type = '%s', satellites = ['A', 'B'], files = '%s', sigma = '%s', shared = { scale = true, time-offset = true } }"
                        .formatted(type, laser(1 + 2.2e-6, 7e-5, 0), sigma))
                .json();
        SharedRow.assertValue(out, "A B LRI1B scale", 1 + 2.2e-6, 2e-9);
        SharedRow.assertValue(out, "A B LRI1B time offset", 7e-5, 1e-7);
    }

    @Test
    void aBiasOfRangeRate() throws IOException {
        run("observations.kbr.files=" + laser(1, 0, 3e-7), "observations.kbr.shared.bias=true")
                .json();
        SharedRow.assertValue(out, "A B LRI1B range-rate bias", 3e-7, 1e-9);
    }

    /** The second arc has a phase break, after which a new bias begins. A control's biases are fitted on the spot. */
    @Test
    void oneRangeBiasAcrossMidnight() throws IOException {
        String table =
                "observations.%s={ type = 'range', satellites = ['A', 'B'], files = '%s', sigma = '1 um', shared.bias = true, control = %b }";
        Path files = mission.resolve("data/KBR1B_{date}*");
        JsonNode summary = run(
                        "observations.kbr.control=true",
                        table.formatted("range", files, false),
                        table.formatted("check", files, true))
                .json();
        assertThat(SharedRow.named(out, "A B KBR1B range bias"))
                .hasSize(2)
                .first()
                .satisfies(bias -> assertThat(bias.value()).isCloseTo(-150e3, within(1e-5)));
        assertThat(summary.at("/observations/range/count").intValue()).isEqualTo(6 * 360);
        assertThat(summary.at("/observations/range/rms").doubleValue()).isLessThan(1e-7);
        assertThat(summary.at("/observations/check/rms").doubleValue()).isLessThan(1e-7);
        assertThat(Files.readAllLines(out.resolve("parameters.csv")).stream()
                        .map(line -> line.split(",", -1))
                        .filter(row -> row[2].equals("check (control)")))
                .hasSize(3)
                .first()
                .satisfies(row -> assertThat(Double.parseDouble(row[6])).isCloseTo(-150e3, within(1e-5)));
    }

    @Test
    void aRadialBiasOfPositions() throws IOException {
        List<Orbit> days = files("GNV1B.*_A.dat").stream()
                .map(file -> TestFile.of(file, new Gnv1b()).read(Orbit.class))
                .toList();
        Path file = mission.resolve("raised.dat");
        try (OutputStream stream = Files.newOutputStream(file)) {
            new Gnv1b()
                    .write(
                            days.get(0)
                                    .with(days.stream()
                                            .flatMap(day -> day.points().stream())
                                            .map(point -> new Orbit.Point(
                                                    point.epoch(),
                                                    point.position()
                                                            .add(
                                                                    0.05,
                                                                    point.position()
                                                                            .normalize()),
                                                    point.velocity(),
                                                    point.covariance()))
                                            .toList()),
                            new NoOptions(),
                            stream);
        }
        run("observations.a.files=" + file, "observations.a.shared={}").json();
        SharedRow.assertValue(out, "A raised bias radial", 0.05, 1e-5);
        SharedRow.assertValue(out, "A raised bias cross-track", 0, 1e-5);
    }

    @Test
    void theScaleOfDragOnTooSmallAnArea() throws IOException {
        run("forces.drag.area=0.8 m2", "parameters.scale={ force = 'drag', shared = true }")
                .json();
        SharedRow.assertValue(out, "A drag scale", 1.25, 1e-5);
        SharedRow.assertValue(out, "B drag scale", 1.25, 1e-5);
    }

    @Test
    void twoScalesOfOneForceAreNamedWithARemedyThatWorks() {
        String first = "parameters.scale={ force = 'drag', shared = true }";
        String second = "parameters.daily={ type = 'scale', force = 'drag', shared = true, spacing = '1 d' }";
        Cma.Ended refused = run(first, second);
        assertThat(refused.status()).isEqualTo(2);
        assertThat(refused.err()).contains("drag scale", "sigma");
        run(first, second, "parameters.daily.sigma=0.1").json();
    }

    /** GROOPS's data, from the true field so that degree 2 is enough, and from uncalibrated accelerometers. */
    @Test
    void theAccelerometersScalesOfTheIndependentDays() throws IOException {
        Cma.job(
                        "run",
                        Cma.sharedJob("independent-field"),
                        out,
                        "parameters.accelerometer-calibration.shared-scales=true",
                        "forces.gravity-field.file=" + SharedData.file("data/independent-days/truth.gfc.gz"),
                        "observations.kbr.sampling=30 s",
                        "span.days=0.5",
                        "span.arc=4 h",
                        "estimate.degree=2",
                        "estimate.iterations=1")
                .json();
        SharedRow.assertValue(out, "GRACE-C scale x", 0.9595, 1e-4);
        SharedRow.assertValue(out, "GRACE-C scale z", 1.0185, 1e-4);
        SharedRow.assertValue(out, "GRACE-D scale x", 0.9665, 1e-4);
        SharedRow.assertValue(out, "GRACE-D scale z", 0.9503, 1e-4);
    }

    /** GROOPS's default centres, from a start on the x axis. */
    @Test
    void theAntennaCentresOfTheIndependentDays() throws IOException {
        String antenna =
                "observations.kbr.antennas.GRACE-%s={ centre = { x = '1.445 m' }, attitude = '%s/SCA1B_{date}_%1$s_04.txt.gz' }";
        Path level1b = SharedData.file("data/independent-days/level1b");
        Cma.job(
                        "run",
                        Cma.sharedJob("independent-agreement"),
                        out,
                        "span.days=0.25",
                        "span.arc=3 h",
                        "observations.kbr.sigma=1 nm/s",
                        "observations.kbr.shared.antenna-centres=true",
                        antenna.formatted("C", level1b),
                        antenna.formatted("D", level1b))
                .json();
        SharedRow.assertValue(out, "GRACE-C KBR1B antenna centre y", -0.0004233, 2e-5);
        SharedRow.assertValue(out, "GRACE-C KBR1B antenna centre z", 0.0022787, 2e-5);
        SharedRow.assertValue(out, "GRACE-D KBR1B antenna centre y", 0.0005761, 2e-5);
        SharedRow.assertValue(out, "GRACE-D KBR1B antenna centre z", 0.0033041, 2e-5);
    }
}
