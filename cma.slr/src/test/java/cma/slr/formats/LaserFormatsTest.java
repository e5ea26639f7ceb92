package cma.slr.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import cma.api.data.Dataset;
import cma.api.data.FileFormat;
import cma.api.laser.NormalPoints;
import cma.api.laser.OceanLoading;
import cma.api.laser.StationCatalogue;
import cma.api.laser.StationCatalogue.Action;
import cma.api.laser.StationCatalogue.Handling;
import cma.api.orbit.Orbit;
import cma.api.service.NoOptions;
import cma.api.text.Lines;
import cma.api.time.Epoch;
import cma.formats.normals.Sinex;
import cma.formats.products.OrbitProducts;
import cma.testkit.DamagedFiles;
import cma.testkit.TestFile;
import cma.testkit.checkout.SharedData;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.orekit.files.ilrs.CPF;
import org.orekit.files.ilrs.CRD;

/** The readers on small made-up files, sound and damaged. */
class LaserFormatsTest {
    enum Sample {
        CRD("passes.np2"),
        CPF("prediction.cpf"),
        SINEX("stations.snx"),
        BLQ("loading.blq");

        private final String name;

        Sample(String name) {
            this.name = name;
        }

        FileFormat<NoOptions> format() {
            return switch (this) {
                case CRD -> new Crd();
                case CPF -> new Cpf();
                case SINEX -> new StationSinex();
                case BLQ -> new Blq();
            };
        }

        Path path() {
            return SharedData.checkout()
                    .resolve("cma.slr/src/test/resources/formats")
                    .resolve(name);
        }

        TestFile file() {
            return TestFile.of(path(), format());
        }
    }

    @TempDir
    Path folder;

    private TestFile edited(Sample sample, UnaryOperator<String> edit) throws IOException {
        return TestFile.of(
                Files.writeString(folder.resolve("edited"), edit.apply(Files.readString(sample.path()))),
                sample.format());
    }

    private static Epoch gps(String time) {
        return Epoch.of(LocalDateTime.parse(time));
    }

    @ParameterizedTest
    @EnumSource
    void oneReaderTakesEachFileHoweverItIsSaved(Sample sample) throws IOException {
        TestFile file = edited(sample, text -> "\uFEFF" + text.replace("\n", " \r\n\r\n"));

        assertThat(Stream.of(Sample.values()).filter(other -> other.format().recognizes(file)))
                .containsExactly(sample);
        assertThat(new Sinex().recognizes(file)).isFalse();
        assertThat(file.read(Dataset.class))
                .usingRecursiveComparison()
                .isEqualTo(sample.file().read(Dataset.class));
    }

    @ParameterizedTest
    @EnumSource
    void damageIsNamed(Sample sample) throws IOException {
        DamagedFiles.check(sample.format(), new NoOptions(), sample.path(), folder);
        TestFile cut = edited(sample, text -> text.substring(0, text.lastIndexOf('\n', text.length() - 60) + 1));
        assertThatThrownBy(() -> cut.read(Dataset.class)).hasMessageContaining(Lines.CUT);
    }

    @Test
    void aPassCrossesMidnightWithItsColoursAndWeather() {
        List<NormalPoints.Pass> passes =
                Sample.CRD.file().read(NormalPoints.class).passes();
        List<NormalPoints.Point> points = passes.get(0).points();

        assertThat(passes)
                .extracting(
                        NormalPoints.Pass::occupation,
                        NormalPoints.Pass::target,
                        NormalPoints.Pass::ilrsId,
                        NormalPoints.Pass::troposphereApplied,
                        NormalPoints.Pass::centreOfMassApplied,
                        NormalPoints.Pass::delayApplied)
                .containsExactly(
                        tuple("70010513", "larets", "0304206", false, false, true),
                        tuple("70020102", "lageos1", "7603901", true, true, false));
        assertThat(points.get(0).epoch().minus(gps("2026-01-05T23:58:38"))).isCloseTo(0.123456789012, within(1e-15));
        assertThat(points.get(1).epoch()).isEqualTo(gps("2026-01-06T00:01:58"));
        assertThat(points)
                .extracting(NormalPoints.Point::event, NormalPoints.Point::wavelength)
                .containsExactly(
                        tuple(NormalPoints.Event.TRANSMIT, 532e-9), tuple(NormalPoints.Event.RECEIVE, 1064e-9));
        assertThat(points.get(1).weather().orElseThrow().pressure()).isCloseTo(100_100, within(1e-6));
        assertThat(passes.get(1).points().get(0).weather()).contains(new NormalPoints.Weather(98_370, 301.4, 0.24));
    }

    @ParameterizedTest
    @CsvSource({"H4 1, H4 0, full-rate", "1 0 2 0, 1 0 1 0, one-way", "1002.00, na, weather record"})
    void whatIsOfNoUseIsLeftOutWithAWarning(String sound, String other, String said) throws IOException {
        TestFile file = edited(Sample.CRD, text -> text.replace(sound, other));

        assertThat(file.read(NormalPoints.class).passes()).hasSize(said.startsWith("weather") ? 2 : 1);
        assertThat(file.warnings()).singleElement().asString().contains(said);
    }

    @Test
    void aFileOfFullRateDataIsRefused() throws IOException {
        TestFile file = edited(Sample.CRD, text -> text.replaceAll("(?i)h4 +1", "H4 0"));
        assertThatThrownBy(() -> file.read(Dataset.class))
                .hasMessageContainingAll("full-rate", "Get a file of normal points");
    }

    @Test
    void ofJoinedFilesTheNewerReleaseCounts() throws IOException {
        TestFile file = edited(
                Sample.CRD,
                text -> text.replace("0 4 0 0 0", "0 4 0 1 0")
                                .replace("0.011000", "0.011001")
                                .strip()
                        + text.substring(text.indexOf("H1")));

        assertThat(file.read(NormalPoints.class).passes())
                .hasSize(2)
                .first()
                .extracting(pass -> pass.points().get(1).flight())
                .isEqualTo(0.011001);
        assertThat(file.warnings()).hasSize(1);
    }

    @Test
    void writtenRangesComeBackAcrossALeapSecond() throws IOException {
        Optional<NormalPoints.Weather> air = Optional.of(new NormalPoints.Weather(100_000, 280, 0.5));
        NormalPoints written = new NormalPoints(List.of(new NormalPoints.Pass(
                "7001",
                "TEST",
                "70010513",
                "lageos1",
                "7603901",
                false,
                true,
                IntStream.range(15, 20)
                        .mapToObj(second -> new NormalPoints.Point(
                                gps("2017-01-01T00:00:00.25").plus(second),
                                NormalPoints.Event.BOUNCE,
                                0.0512345678901,
                                532e-9,
                                air))
                        .toList())));
        Path file = folder.resolve("written");
        try (OutputStream out = Files.newOutputStream(file)) {
            new Crd().write(written, new NoOptions(), out);
        }

        assertThat(Files.readString(file)).contains("11 86400.250000000000 ", "11 0.250000000000 ");
        assertThat(TestFile.of(file, new Crd()).read(NormalPoints.class)).isEqualTo(written);
    }

    @Test
    void aPredictionStaysEvenlySpacedAcrossALeapSecond() throws IOException {
        Orbit orbit = Sample.CPF.file().read(Orbit.class);

        assertThat(orbit.satellite()).isEqualTo("lageos1");
        assertThat(orbit.epochs()).startsWith(gps("2016-12-31T23:50:17")).endsWith(gps("2017-01-01T00:05:17"));
        TestFile inertial = edited(Sample.CPF, text -> text.replace("300 1 1 0", "300 1 1 2"));
        assertThatThrownBy(() -> inertial.read(Orbit.class)).hasMessageContaining("Earth-fixed");
    }

    @Test
    void stationsHaveTheirOffsetsAndEarthquakes() {
        StationCatalogue file = Sample.SINEX.file().read(StationCatalogue.class);

        assertThat(file.sites().get(0).domes()).isEqualTo("12345S001");
        assertThat(file.solutions().get(0).velocity().getX() * Epoch.YEAR).isCloseTo(-0.016, within(1e-15));
        assertThat(file.eccentricities())
                .extracting(
                        StationCatalogue.Eccentricity::occupation,
                        StationCatalogue.Eccentricity::local,
                        StationCatalogue.Eccentricity::offset)
                .containsExactly(
                        tuple("70010512", true, new Vector3D(-17.693, -1490.101, -4030.63)),
                        tuple("", false, new Vector3D(1, -2, 3)));
        assertThat(file.eccentricities().get(0).validity().end())
                .isEqualTo(file.eccentricities().get(1).validity().start());
        assertThat(file.postSeismic())
                .extracting(
                        StationCatalogue.PostSeismic::logarithmic,
                        StationCatalogue.PostSeismic::amplitude,
                        term -> term.relaxation() / Epoch.YEAR)
                .containsExactly(
                        tuple(true, new Vector3D(0, 0, -0.15), 8.0), tuple(false, new Vector3D(0.02, 0, 0), 0.5));
    }

    @Test
    void dataHandlingIsReadInBothLayouts() throws IOException {
        TestFile file = edited(Sample.SINEX, text -> text.substring(1));
        List<Handling> rows = file.read(StationCatalogue.class).handling();

        assertThat(new StationSinex().recognizes(file)).isTrue();
        assertThat(rows)
                .extracting(Handling::action, Handling::target, Handling::band)
                .containsExactly(
                        tuple(Action.RANGE_BIAS, "51", 10),
                        tuple(Action.TIME_BIAS, "", 0),
                        tuple(Action.ESTIMATE, "", 5),
                        tuple(Action.DELETE, "", 0),
                        tuple(Action.PRESSURE_BIAS, "", 0));
        assertThat(rows.stream().mapToDouble(Handling::value).toArray())
                .containsExactly(new double[] {2.5e-3, 14e-6, 0, 0, -200}, within(1e-15));
        assertThat(rows.get(1).drift()).isCloseTo(1e-10, within(1e-20));
        assertThat(Stream.of(532e-9, 1064e-9).filter(rows.get(0)::coversWavelength))
                .containsExactly(1064e-9);
        assertThat(file.warnings()).singleElement().asString().contains("H (7001)");
    }

    @Test
    void loadingIsInMetresAndRadians() {
        OceanLoading.Site site =
                Sample.BLQ.file().read(OceanLoading.class).sites().get(0);

        assertThat(site.name()).isEqualTo("12345S001");
        assertThat(site.amplitudes()[1][0]).isEqualTo(0.0017);
        assertThat(site.phases()[2][10]).isCloseTo(Math.PI, within(1e-15));
    }

    @ParameterizedTest
    @CsvSource({
        "lageos1, L51, 7603901", "lageos2, L52, 9207002", "etalon1, L53, 8900103", "etalon2, L54, 8903903",
        "ajisai, L50, 8606101", "starlette, L55, 7501001", "stella, L56, 9306102", "larets, L59, 0304206",
        "lares, L60, 1200601", "lares2, L67, 2208001", "GRACE-A, L09, gracea", "GRACE-D, L65, gracefo2",
        "Swarm-B, L48, swarmb"
    })
    void allNamesLeadToOneSatellite(String name, String sp3, String other) {
        assertThat(Stream.of(name, sp3, other)
                        .map(each -> new OrbitProducts()
                                .satellite(each)
                                .orElseThrow()
                                .name()))
                .containsOnly(name);
    }
}
