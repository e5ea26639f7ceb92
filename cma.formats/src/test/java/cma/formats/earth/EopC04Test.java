package cma.formats.earth;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import cma.api.earth.EarthOrientation;
import cma.formats.Fixtures;
import cma.testkit.TestFile;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class EopC04Test {
    private static final double ARCSECOND = Math.toRadians(1 / 3600.0);
    private final EopC04 format = new EopC04();

    @ParameterizedTest
    @CsvSource({
        "eopc04_14_IAU2000.62-now.txt, 60556, 0.209581, 0.443829, 0.0529325, -0.0003928, 0.000349, -0.000049",
        "eopc04.14, 57022, 0.032208, 0.280335, -0.4588913, 0.0010982, -0.000089, 0.000011"
    })
    void readsBothLayouts(String name, int mjd, double x, double y, double ut1, double lod, double dx, double dy) {
        var days = Fixtures.read(format, Fixtures.real("earth-rotation/" + name), EarthOrientation.class)
                .days();
        EarthOrientation.Day last = days.get(days.size() - 1);
        assertThat(last.mjd()).isEqualTo(mjd);
        assertThat(new double[] {
                    last.pole().x(), last.pole().y(), last.dx(), last.dy(), last.ut1MinusUtc(), last.lengthOfDay()
                })
                .containsExactly(
                        new double[] {x * ARCSECOND, y * ARCSECOND, dx * ARCSECOND, dy * ARCSECOND, ut1, lod},
                        within(1e-20));
    }

    @Test
    void warnsOfACutRowAndAMissingDay(@TempDir Path folder) throws IOException {
        TestFile cut = TestFile.of(Fixtures.cut(Fixtures.real("earth-rotation/eopc04.14"), -30, folder), format);
        assertThat(cut.read(EarthOrientation.class).days()).hasSize(364);
        assertThat(cut.warnings()).singleElement().asString().contains("line 371", "cut short");
        TestFile gap = TestFile.of(Fixtures.fixture("missing-day.eop"), format);
        assertThat(gap.read(EarthOrientation.class).days()).hasSize(2);
        assertThat(gap.warnings()).singleElement().asString().contains("line 4", "the day after 2014-01-01");
    }
}
