package cma.formats.gravity;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import cma.api.gravity.GravityField;
import cma.api.gravity.GravityModel;
import cma.api.gravity.Scale;
import cma.api.gravity.Stokes;
import cma.api.gravity.TideSystem;
import cma.api.time.Epoch;
import cma.formats.Fixtures;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.orekit.forces.gravity.potential.ICGEMFormatReader;
import org.orekit.time.AbsoluteDate;

class IcgemTest {
    private final Icgem format = new Icgem();

    @TempDir
    Path folder;

    private GravityModel real(String name) {
        return Fixtures.read(format, Fixtures.real("gravity/" + name), GravityModel.class);
    }

    @ParameterizedTest
    @CsvSource({
        "EGM96.gfc, 200, TIDE_FREE, -0.484165371736E-03, -0.151817568281E-09",
        "GGM05S.gfc, 180, ZERO_TIDE, -4.841694573200e-04, -1.209151140271e-09",
        "JGM3.gfc, 70, UNKNOWN, -0.484169548456e-03, -0.186195961771e-09",
        "ITSG-Grace2018s-static.gfc, 200, ZERO_TIDE, -4.841694575411e-04, 1.956728673164e-10",
        "ITSG-Grace2018s-spoiled.gfc, 150, ZERO_TIDE, -4.841677453347e-04, 1.191893040432e-09"
    })
    void readsStaticFields(String name, int degree, TideSystem tides, double c20, double lastS) {
        GravityField field = real(name).constant();
        assertThat(field.degree()).isEqualTo(degree);
        assertThat(field.tideSystem()).isEqualTo(tides);
        assertThat(field.scale()).isEqualTo(Scale.STANDARD);
        assertThat(field.coefficients().c(0, 0)).isEqualTo(1);
        assertThat(field.coefficients().c(2, 0)).isEqualTo(c20);
        assertThat(field.coefficients().s(degree, degree)).isEqualTo(lastS);
    }

    @Test
    void addsTrendAndPeriodicTerms() {
        Epoch epoch = Epoch.of(LocalDate.of(2005, 1, 1)).plus(2.25 * Epoch.YEAR);
        assertThat(real("eigen-6s.gfc").at(epoch).coefficients().c(2, 0))
                .isCloseTo(
                        -4.84165299820e-04 - 2.25 * 1.26059939709e-11 + 5.32367408468e-11 - 3.33920225943e-11,
                        within(1e-18));
    }

    @Test
    void agreesWithOrekitOnIntervals() throws Exception {
        Path file = Fixtures.real("gravity/EIGEN-6S4-v2-truncated");
        var gps = Fixtures.orekitTimeScales().getGPS();
        var reader = new ICGEMFormatReader(".*", false, gps);
        try (InputStream in = Files.newInputStream(file)) {
            reader.loadData(in, "eigen");
        }
        GravityModel model = real("EIGEN-6S4-v2-truncated");
        for (int year : new int[] {1990, 2003, 2010, 2020}) {
            var expected = reader.getProvider(true, 3, 3).onDate(new AbsoluteDate(year, 5, 7, gps));
            Stokes actual = model.at(Epoch.of(LocalDate.of(year, 5, 7))).coefficients();
            for (int n = 1; n <= 3; n++) {
                for (int m = 0; m <= n; m++) {
                    assertThat(actual.c(n, m)).isCloseTo(expected.getRawCnm(n, m), within(1e-17));
                    assertThat(actual.s(n, m)).isCloseTo(expected.getRawSnm(n, m), within(1e-17));
                }
            }
        }
    }

    @Test
    void writesEveryDigit() throws IOException {
        GravityField field = real("JGM3.gfc").constant().toDegree(20).in(new Scale(3.986004418e14, 6_378_137));
        Path file = Fixtures.write(format, GravityModel.of(field), folder);
        assertThat(Fixtures.read(format, file, GravityModel.class).constant())
                .usingRecursiveComparison()
                .isEqualTo(field);
    }

    @Test
    void refusesCutFiles() throws IOException {
        Path whole = Fixtures.real("gravity/JGM3.gfc");
        Fixtures.assertRefused(
                format, Fixtures.firstLines(whole, 500, folder), "line 500", "max_degree 70", "cut short");
        Fixtures.assertRefused(format, Fixtures.cut(whole, -2, folder), "cut short");
        Path intervals = Fixtures.real("gravity/EIGEN-6S4-v2-truncated");
        int lines = Files.readAllLines(intervals, StandardCharsets.ISO_8859_1).size();
        Fixtures.assertRefused(format, Fixtures.firstLines(intervals, lines - 10, folder), "intervals", "cut short");
    }

    @ParameterizedTest
    @CsvSource({
        "letter-in-number.gfc, line 9: expected C",
        "degree-above-header.gfc, line 11: expected a degree from 0 to 2",
        "no-radius.gfc, without the keyword radius",
        "repeated-row.gfc, line 11: degree 2 and order 2 stand twice"
    })
    void locatesDamage(String name, String message) {
        Fixtures.assertRefused(format, Fixtures.fixture(name), message);
    }
}
