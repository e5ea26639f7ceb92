package cma.slr.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import cma.api.data.FileFormat;
import cma.api.laser.NormalPoints;
import cma.api.laser.OceanLoading;
import cma.api.laser.StationCatalogue;
import cma.api.orbit.Orbit;
import cma.api.service.NoOptions;
import cma.api.time.Epoch;
import cma.api.time.LeapSeconds;
import cma.testkit.TestFile;
import cma.testkit.checkout.SharedData;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.StringReader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.orekit.data.DataSource;
import org.orekit.files.ilrs.CPF;
import org.orekit.files.ilrs.CPFParser;
import org.orekit.files.ilrs.CRD;
import org.orekit.files.ilrs.CRDParser;
import org.orekit.files.sinex.SinexParser;
import org.orekit.files.sinex.Station;
import org.orekit.frames.Frames;
import org.orekit.models.earth.displacement.OceanLoadingCoefficients;
import org.orekit.models.earth.displacement.OceanLoadingCoefficientsBlqParser;
import org.orekit.time.AbsoluteDate;
import org.orekit.time.DateComponents;
import org.orekit.time.OffsetModel;
import org.orekit.time.TimeScales;
import org.orekit.utils.IERSConventions;

/** The real files give what Orekit's parsers find in them. */
class OrekitParsersTest {
    private static final TimeScales SCALES = TimeScales.of(
            LeapSeconds.BUILT_IN.taiMinusUtc().entrySet().stream()
                    .map(step -> new OffsetModel(
                            DateComponents.parseDate(step.getKey().toString()), step.getValue()))
                    .toList(),
            (conventions, scales) -> List.of());

    private static TestFile file(String name, FileFormat<NoOptions> format) {
        return TestFile.of(SharedData.file("data/slr/" + name), format);
    }

    private static String text(TestFile file) throws IOException {
        try (InputStream in = file.open()) {
            return new String(in.readAllBytes(), StandardCharsets.ISO_8859_1);
        }
    }

    private static DataSource source(TestFile file) {
        return new DataSource(file.name(), (DataSource.StreamOpener) file::open);
    }

    private static double apart(Epoch ours, AbsoluteDate theirs) {
        return theirs.durationFrom(new AbsoluteDate(2000, 1, 1, 12, 0, 0.0, SCALES.getGPS())
                .shiftedBy((double) ours.seconds())
                .shiftedBy(ours.fraction()));
    }

    private static void assertSameRanges(TestFile file, NormalPoints ours) throws IOException {
        List<CRD.CRDDataBlock> blocks =
                new CRDParser(SCALES.getUTC()).parse(source(file)).getDataBlocks();
        assertThat(ours.passes()).hasSameSizeAs(blocks);
        for (int k = 0; k < blocks.size(); k++) {
            NormalPoints.Pass pass = ours.passes().get(k);
            CRD.CRDDataBlock block = blocks.get(k);
            assertThat(Integer.parseInt(pass.station()))
                    .isEqualTo(block.getHeader().getSystemIdentifier());
            assertThat(pass.points()).hasSameSizeAs(block.getRangeData());
            for (int i = 0; i < pass.points().size(); i++) {
                NormalPoints.Point point = pass.points().get(i);
                CRD.RangeMeasurement range = block.getRangeData().get(i);
                assertThat(apart(point.epoch(), range.getDate())).isCloseTo(0, within(1e-10));
                assertThat(point.flight()).isEqualTo(range.getTimeOfFlight());
                assertThat(point.wavelength()).isCloseTo(block.getWavelength(range), within(1e-15));
                assertThat(point.weather().orElseThrow().pressure())
                        .isCloseTo(
                                1e5
                                        * block.getMeteoData()
                                                .getMeteo(range.getDate())
                                                .getPressure(),
                                within(1.0));
            }
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"2016/lageos2_20160214.npt.gz", "points/lageos1/lageos1_20260310.np2.gz"})
    void normalPointsAreReadAndWritten(String name, @TempDir Path folder) throws IOException {
        TestFile file = file(name, new Crd());
        NormalPoints ours = file.read(NormalPoints.class);
        assertSameRanges(file, ours);

        Path written = folder.resolve("written");
        try (OutputStream out = Files.newOutputStream(written)) {
            new Crd().write(ours, new NoOptions(), out);
        }
        assertSameRanges(TestFile.of(written, new Crd()), ours);
    }

    @Test
    void thePredictionIsRead() throws IOException {
        TestFile file = file("2016/lageos2_cpf_160213_5441.sgf.gz", new Cpf());
        List<Orbit.Point> ours = file.read(Orbit.class).points();
        Frames frames = Frames.of(SCALES, () -> {
            throw new AssertionError("No body is needed");
        });
        List<CPF.CPFCoordinate> theirs = new CPFParser(
                        3.986004415e14, 10, IERSConventions.IERS_2010, SCALES.getUTC(), frames)
                .parse(source(file))
                .getSatellites()
                .get("9207002")
                .getCoordinates();

        assertThat(ours).hasSameSizeAs(theirs).zipSatisfy(theirs, (point, other) -> {
            assertThat(apart(point.epoch(), other.getDate())).isZero();
            assertThat(point.position()).isEqualTo(other.getPosition());
        });
    }

    /** Orekit is given one station at a time: in the whole file it mixes a station's X with the Y and Z of the one before. */
    @ParameterizedTest
    @ValueSource(strings = {"7090", "7329", "7825", "7840"})
    void theCoordinatesAreRead(String name) throws IOException {
        TestFile file = file("stations/SLRF2020_POS+VEL_2025.05.13.snx.gz", new StationSinex());
        String alone = text(file).replaceAll("(?m)^ +(\\d+ [A-Z]{4} +)?(?!" + name + ")\\d{4} +[A-Z] .*\\R", "");
        Station theirs = Objects.requireNonNull(new SinexParser(SCALES)
                .parse(new DataSource(name, () -> new StringReader(alone)))
                .getStations()
                .get(name));

        assertThat(file.read(StationCatalogue.class).solutions())
                .hasSize(236)
                .filteredOn(solution -> solution.station().equals(name))
                .anySatisfy(solution -> {
                    assertThat(solution.position()).isEqualTo(theirs.getPosition());
                    assertThat(solution.velocity().distance(theirs.getVelocity()))
                            .isLessThan(1e-20);
                    assertThat(apart(solution.epoch(), theirs.getEpoch())).isZero();
                });
    }

    @Test
    void theEccentricitiesAreRead() throws IOException {
        TestFile file = file("stations/ecc_une.snx.gz", new StationSinex());
        Map<String, Station> theirs =
                new SinexParser(SCALES).parse(source(file)).getStations();
        Epoch now = Epoch.of(LocalDate.of(2020, 1, 1));

        assertThat(file.read(StationCatalogue.class).eccentricities().stream()
                        .filter(entry -> entry.validity().contains(now)))
                .hasSizeGreaterThan(40)
                .allSatisfy(entry -> assertThat(entry.offset())
                        .isEqualTo(Objects.requireNonNull(theirs.get(entry.station()))
                                .getEccentricities(new AbsoluteDate(2020, 1, 1, SCALES.getGPS()))));
    }

    @Test
    void theLoadingIsRead() throws IOException {
        TestFile file = file("stations/ilrsStations.blq.gz", new Blq());
        List<OceanLoadingCoefficients> theirs = new OceanLoadingCoefficientsBlqParser().parse(source(file));

        // Orekit sorts the waves by species and rate, where M2 is the second of species 2, and turns lags into phases.
        assertThat(file.read(OceanLoading.class).sites()).zipSatisfy(theirs, (site, other) -> {
            assertThat(site.name()).isEqualTo(other.getSiteName());
            assertThat(site.amplitudes()[0][0]).isEqualTo(other.getZenithAmplitude(2, 1));
            assertThat(site.amplitudes()[1][0]).isEqualTo(other.getWestAmplitude(2, 1));
            assertThat(site.phases()[2][0]).isCloseTo(-other.getSouthPhase(2, 1), within(1e-12));
        });
    }
}
