package cma.formats.gravity;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import cma.api.gravity.GravityModel;
import cma.api.gravity.Scale;
import cma.api.gravity.Stokes;
import cma.api.gravity.TideSystem;
import cma.api.service.NoOptions;
import cma.api.time.Epoch;
import cma.api.time.Span;
import cma.formats.Fixtures;
import cma.testkit.FileFormatContract;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.orekit.forces.gravity.potential.ICGEMFormatReader;
import org.orekit.time.AbsoluteDate;

class DatedFieldsTest extends FileFormatContract<NoOptions> {
    private static final Span JULY = new Span(Epoch.of(LocalDate.of(2008, 7, 1)), Epoch.of(LocalDate.of(2008, 8, 1)));

    @Override
    protected Level2 service() {
        return new Level2();
    }

    @Override
    protected NoOptions options() {
        return new NoOptions();
    }

    @Override
    protected Path sample(Path folder) {
        return Fixtures.real("gravity/GSM-2_2008183-2008213_GRAC_UTCSR_BB01_0600.gz");
    }

    @Test
    void twoCentresAgreeOnAMonth(@TempDir Path folder) {
        GravityModel csr = Fixtures.read(service(), sample(folder), GravityModel.class);
        GravityModel graz =
                Fixtures.read(new Icgem(), Fixtures.real("gravity/ITSG-Grace2018_n96_2008-07.gfc"), GravityModel.class);
        assertThat(csr.dataSpan()).contains(JULY).isEqualTo(graz.dataSpan());
        assertThat(csr.constant().tideSystem()).isEqualTo(TideSystem.ZERO_TIDE);
        assertThat(csr.constant().scale()).isEqualTo(Scale.STANDARD);
        assertThat(csr.constant().coefficients().s(20, 7))
                .isCloseTo(graz.constant().coefficients().s(20, 7), within(1e-11));
    }

    @ParameterizedTest
    @CsvSource({
        "GSM-2_2019001-2019031_GRFO_JPLEM_BB01_0601.gz, 1",
        "GAC-2_2019001-2019031_GRFO_JPLEM_BC01_0603.gz, -2.41772612817e-11"
    })
    void readsGraceFollowOn(String name, double c00) {
        GravityModel model = Fixtures.read(service(), Fixtures.real("gravity/" + name), GravityModel.class);
        assertThat(model.constant().coefficients().c(0, 0)).isEqualTo(c00);
        assertThat(model.dataSpan().orElseThrow().duration()).isEqualTo(31.0 * Epoch.DAY);
    }

    @Test
    void readsTheOldHeaderAndRates(@TempDir Path folder) throws IOException {
        Path file = Files.writeString(folder.resolve("old"), """
                FIRST  GSM-2_2008183-2008213_0031_EIGEN_G---_0004 SHM
                EARTH 0.3986004415E+15 0.6378136460E+07
                SHM      2    1 1.00 fully normalized exclusive permanent tide
                GRCOF2    2    0 -.484165000000D-03 0.000000000000D+00 0.3983D-12 0.0000D+00 20080701.0000 20080801.0000 ynnn
                GRDOTA    2    0 0.100000000000D-10 0.000000000000D+00 0.0000D+00 0.0000D+00 20000101 nnnn
                GRCOF2    2    1 -.309529246185D-09 0.143803761140D-08 0.5508D-12 0.4963D-12 yynn
                """);
        GravityModel model = Fixtures.read(service(), file, GravityModel.class);
        assertThat(model.dataSpan()).contains(JULY);
        assertThat(model.constant().scale().radius()).isEqualTo(6378136.46);
        assertThat(model.constant().tideSystem()).isEqualTo(TideSystem.TIDE_FREE);
        assertThat(model.at(Epoch.of(LocalDate.of(2008, 1, 1))).coefficients().c(2, 0))
                .isCloseTo(-.484165e-3 + 8e-11, within(1e-18));
    }

    @Test
    void orekitReadsAWrittenTimeVariableModel(@TempDir Path folder) throws Exception {
        GravityModel eigen = Fixtures.read(new Icgem(), Fixtures.real("gravity/eigen-6s.gfc"), GravityModel.class);
        GravityModel model = new GravityModel(eigen.constant().toDegree(8), eigen.terms(), Optional.of(JULY));
        Path file = Fixtures.write(new Icgem(), model, folder);
        GravityModel back = Fixtures.read(new Icgem(), file, GravityModel.class);
        assertThat(back.dataSpan()).contains(JULY);
        var gps = Fixtures.orekitTimeScales().getGPS();
        var reader = new ICGEMFormatReader(".*", false, gps);
        try (InputStream in = Files.newInputStream(file)) {
            reader.loadData(in, "written");
        }
        var orekit = reader.getProvider(true, 8, 8).onDate(new AbsoluteDate(2008, 7, 1, gps));
        Stokes expected = eigen.at(JULY.start()).coefficients();
        for (int n = 2; n <= 8; n++) {
            assertThat(orekit.getRawCnm(n, n - 2)).isCloseTo(expected.c(n, n - 2), within(1e-18));
            assertThat(orekit.getRawSnm(n, n)).isCloseTo(expected.s(n, n), within(1e-18));
            assertThat(back.at(JULY.start()).coefficients().c(n, 1)).isCloseTo(expected.c(n, 1), within(1e-18));
        }
        Files.write(
                file,
                Files.readAllLines(file).stream()
                        .filter(line -> !line.startsWith("time_coverage"))
                        .toList());
        assertThat(Fixtures.read(new Icgem(), file, GravityModel.class).dataSpan())
                .contains(JULY);
    }
}
