package cma.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import cma.api.data.Dataset;
import cma.api.data.FileFormat;
import cma.api.earth.EarthOrientation;
import cma.api.earth.LeapSecondTable;
import cma.api.estimation.StokesOrder;
import cma.api.gravity.GravityField;
import cma.api.gravity.GravityModel;
import cma.api.gravity.LowDegrees;
import cma.api.gravity.Scale;
import cma.api.gravity.Stokes;
import cma.api.gravity.TideSystem;
import cma.api.service.InputException;
import cma.api.service.NoOptions;
import cma.api.time.Epoch;
import cma.api.time.LeapSeconds;
import cma.api.time.Span;
import cma.formats.earth.EopC04;
import cma.formats.earth.EopCsv;
import cma.formats.earth.EopFinals;
import cma.formats.earth.LeapSecondFormat;
import cma.formats.gravity.Icgem;
import cma.formats.gravity.Level2;
import cma.formats.gravity.NgaTable;
import cma.formats.gravity.Tn13;
import cma.formats.gravity.Tn14;
import cma.testkit.FileFormatContract;
import cma.testkit.TestFile;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import org.junit.jupiter.api.Nested;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The tables of Earth orientation, leap seconds and coefficients. */
class ModelFilesTest {
    private static final double ARCSECOND = Math.PI / 648_000;
    static final String FINALS = """
            73 1 2 41684.00 I  0.120733 0.009786  0.136966 0.015902  I 0.8084178 0.0002710  1.5000 0.1916  P    -0.766    0.199    -0.720    0.300
            73 1 3 41685.00 P  0.118980 0.011039  0.135656 0.013616  P-0.8056163 0.0002710
            73 1 4 41686.00
            """;
    static final String CSV = """
            MJD;Year;Month;Day;Type;x_pole;y_pole;Type;UT1-UTC;LOD;Type;dPsi;dX;dY;bulB/x_pole
            41684;1973;01;02;final;0.120733;0.136966;final;0.8084178;1.5000;prediction;;-0.766;-0.720;.143
            41685;1973;01;03;prediction;0.118980;0.135656;prediction;-0.8056163;;;;;;
            41686;1973;01;04;;;;;;;;;;;
            """;
    static final String LEAPS = """
            # Value of TAI-UTC in second
            41317.0    1  1 1972       10
            41499.0    1  7 1972       11
            """;
    private static final String NGA = """
            2 0 -0.484165371736E-03 0.0E+00 0.3E-10 0.0E+00
            2 1 -0.186987635955E-09 0.1E-08 0.1E-29 0.1E-29
            2 2  0.243914352398E-05 0.1E-05 0.5E-10 0.5E-10
            """;
    static final String TN13 = """
            Degree-1 (geocenter) coefficients
            GRCOF2 1 0 +1.0e-10 +0.0e+00 +4.0e-11 +0.0e+00 20120301.0000 20120401.0000
            GRCOF2 1 1 +2.0e-10 -3.0e-10 +4.0e-11 +5.0e-11 20120301.0000 20120401.0000
            """;
    private static final String TN14 = """
            Column 3: Replacement C20
            Column 6: Replacement C30
            Product:
            55958.0 2012.0847 -4.841691E-04 -1.2 0.15 NaN NaN NaN 55987.0 2012.1639
            55987.0 2012.1639 -4.841692E-04 -0.9 0.15 9.572E-07 0.4 0.20 56018.0 2012.2486
            56006.0 2012.2158 -4.841693E-04 -0.6 0.15 9.573E-07 0.5 0.20 56037.0 2012.3005
            """;

    private static <T extends Dataset> T read(FileFormat<NoOptions> format, String text, Path folder, Class<T> content)
            throws IOException {
        return Fixtures.read(format, Files.writeString(folder.resolve("table"), text), content);
    }

    private static GravityModel monthly(int month, TideSystem system) {
        LocalDate first = LocalDate.of(2012, month, 1);
        Stokes whole = new Stokes(3);
        whole.set(2, 0, -4.8e-4, 0);
        return new GravityModel(
                new GravityField("month", Scale.STANDARD, system, whole, Optional.of(new Stokes(3))),
                List.of(),
                Optional.of(new Span(Epoch.of(first), Epoch.of(first.plusMonths(1)))));
    }

    @Test
    void theRealFinalsAgreeWithC04() {
        List<EarthOrientation.Day> rapid = Fixtures.read(
                        new EopFinals(), Fixtures.real("earth-rotation/finals2000A.all.gz"), EarthOrientation.class)
                .days();
        for (EarthOrientation.Day day : Fixtures.read(
                        new EopC04(), Fixtures.real("earth-rotation/eopc04.14"), EarthOrientation.class)
                .days()) {
            EarthOrientation.Day other = rapid.get(day.mjd() - rapid.get(0).mjd());
            assertThat(other.pole().x()).isCloseTo(day.pole().x(), within(5e-4 * ARCSECOND));
            assertThat(other.pole().y()).isCloseTo(day.pole().y(), within(5e-4 * ARCSECOND));
            assertThat(other.dx()).isCloseTo(day.dx(), within(1e-3 * ARCSECOND));
            assertThat(other.ut1MinusUtc()).isCloseTo(day.ut1MinusUtc(), within(2e-4));
            assertThat(other.lengthOfDay()).isCloseTo(day.lengthOfDay(), within(2e-4));
            assertThat(other.predicted()).isFalse();
        }
        assertThat(rapid.get(rapid.size() - 1).predicted()).isTrue();
    }

    @Test
    void tn14IsKnownByItsTitleToo(@TempDir Path folder) throws IOException {
        String titled = "Title: NASA GSFC SLR C20 and C30 solutions\n" + TN14.substring(TN14.indexOf("Product:"));
        assertThat(read(new Tn14(), titled, folder, LowDegrees.class).months()).hasSize(3);
    }

    @Test
    void theCsvGivesWhatItsSeriesGives(@TempDir Path folder) throws IOException {
        EarthOrientation fixed = read(new EopFinals(), FINALS, folder, EarthOrientation.class);
        assertThat(fixed.days()).extracting(EarthOrientation.Day::predicted).containsExactly(false, true);
        assertThat(read(new EopCsv(), CSV, folder, EarthOrientation.class)).isEqualTo(fixed);
        String c04 =
                "MJD;Year;Month;Day;Type;x_pole;y_pole;UT1-UTC;LOD;dX;dY\n41684;1973;01;02;;0.1;0.1;0.8;0.0015;-0.000766;0\n";
        EarthOrientation.Day day =
                read(new EopCsv(), c04, folder, EarthOrientation.class).days().get(0);
        assertThat(day.dx()).isCloseTo(fixed.days().get(0).dx(), within(1e-20));
        assertThat(day.lengthOfDay()).isEqualTo(0.0015);
    }

    @Test
    void refusesOldNutationAndMissingRows(@TempDir Path folder) {
        assertThatThrownBy(() -> read(new EopFinals(), FINALS.replace(" -0.766", "-80.766"), folder, Dataset.class))
                .hasMessageContainingAll("line 1", "dPsi");
        assertThatThrownBy(() -> read(new NgaTable(), NGA.replace("2 1 ", "2 2 "), folder, Dataset.class))
                .hasMessageContainingAll("line 2", "order 1");
        assertThatThrownBy(() -> read(new NgaTable(), NGA.substring(0, NGA.indexOf("2 2 ")), folder, Dataset.class))
                .hasMessageContaining("cut short");
        assertThatThrownBy(() -> read(new LeapSecondFormat(), LEAPS.replace(" 11", " 12"), folder, Dataset.class))
                .hasMessageContainingAll("line 3", "one second");
    }

    @ParameterizedTest
    @ValueSource(strings = {"tai-utc.dat", "UTC-TAI.history"})
    void theRealLeapSecondsAreTheBuiltInOnes(String name) {
        assertThat(Fixtures.read(new LeapSecondFormat(), Fixtures.real("earth-rotation/" + name), LeapSecondTable.class)
                        .steps())
                .isEqualTo(LeapSeconds.BUILT_IN);
    }

    @Test
    void ngaAndIcgemGiveOneEgm96() {
        GravityField table = Fixtures.read(
                        new NgaTable(), Fixtures.real("gravity/egm96_to360.ascii.gz"), GravityModel.class)
                .constant();
        GravityField icgem = Fixtures.read(new Icgem(), Fixtures.real("gravity/EGM96.gfc"), GravityModel.class)
                .constant();
        assertThat(table.degree()).isEqualTo(360);
        assertThat(table.tideSystem()).isEqualTo(TideSystem.TIDE_FREE);
        assertThat(table.scale()).isEqualTo(icgem.scale());
        assertThat(StokesOrder.pack(table.coefficients(), 200)).isEqualTo(StokesOrder.pack(icgem.coefficients(), 200));
    }

    @Test
    void tn14ReplacesByTheRowOfTheMonth(@TempDir Path folder) throws IOException {
        TestFile table = TestFile.of(Files.writeString(folder.resolve("tn14"), TN14), new Tn14());
        GravityModel march = monthly(3, TideSystem.TIDE_FREE);
        GravityField field = LowDegrees.replace(march, table).constant();
        assertThat(field.coefficients().c(2, 0)).isCloseTo(-4.841692e-4 + 4.173e-9, within(1e-18));
        assertThat(field.coefficients().c(3, 0)).isEqualTo(9.572e-7);
        assertThat(field.sigmas().orElseThrow().c(3, 0)).isCloseTo(2e-11, within(1e-20));
        assertThat(march.constant().coefficients().c(2, 0)).isEqualTo(-4.8e-4);
        assertThat(table.warnings()).singleElement().asString().contains("2012-03-01", "C30");
        assertThat(LowDegrees.replace(monthly(2, TideSystem.ZERO_TIDE), table)
                        .constant()
                        .coefficients()
                        .c(3, 0))
                .isZero();
        assertThatThrownBy(() -> LowDegrees.replace(monthly(5, TideSystem.ZERO_TIDE), table))
                .hasMessageContainingAll("no row", "2012-05-01");
        GravityField unstated =
                LowDegrees.replace(monthly(3, TideSystem.UNKNOWN), table).constant();
        assertThat(unstated.tideSystem()).isEqualTo(TideSystem.ZERO_TIDE);
        assertThat(unstated.coefficients().c(2, 0)).isCloseTo(-4.841692e-4, within(1e-18));
        assertThat(table.warnings()).anyMatch(warning -> warning.contains("states no tide system"));
        GravityModel change = new GravityModel(field.with(new Stokes(3)), List.of(), march.dataSpan());
        assertThatThrownBy(() -> LowDegrees.replace(change, table)).hasMessageContaining("is a change");
        assertThatThrownBy(() -> LowDegrees.replace(GravityModel.of(field), table))
                .hasMessageContaining("no month");
    }

    @Test
    void tn13ReplacesDegreeOneAndIsNoField(@TempDir Path folder) throws IOException {
        TestFile table = TestFile.of(Files.writeString(folder.resolve("tn13"), TN13), new Tn13());
        Stokes stokes = LowDegrees.replace(monthly(3, TideSystem.UNKNOWN), table)
                .constant()
                .coefficients();
        assertThat(new double[] {stokes.c(1, 0), stokes.c(1, 1), stokes.s(1, 1)})
                .containsExactly(1e-10, 2e-10, -3e-10);
        assertThat(new Level2().recognizes(table)).isFalse();
    }

    private abstract static class OfText extends FileFormatContract<NoOptions> {
        private final FileFormat<NoOptions> format;
        private final String text;

        OfText(FileFormat<NoOptions> format, String text) {
            this.format = format;
            this.text = text;
        }

        @Override
        protected FileFormat<NoOptions> service() {
            return format;
        }

        @Override
        protected NoOptions options() {
            return new NoOptions();
        }

        @Override
        protected Path sample(Path folder) throws IOException {
            return Files.writeString(folder.resolve("sample"), text);
        }

        @Test
        void readsTheFileAsEditorsSaveIt(@TempDir Path folder) throws IOException {
            Dataset clean = Fixtures.read(format, sample(folder), Dataset.class);
            String saved = ("Für später\n\n" + text).replace("\n", "\r\n").replaceAll("(?i)(\\d)e([-+])", "$1D$2");
            for (String encoding : List.of("ISO-8859-1", "UTF-16", "x-UTF-16LE-BOM", "UTF-8")) {
                Path file = Files.writeString(
                        folder.resolve("sample"),
                        encoding.equals("UTF-8") ? "\uFEFF" + text : saved,
                        Charset.forName(encoding));
                assertThat(Fixtures.read(format, file, Dataset.class))
                        .as(encoding)
                        .usingRecursiveComparison()
                        .isEqualTo(clean);
            }
        }

        @Test
        void damageGivesALocatedError(@TempDir Path folder) throws IOException {
            Random random = new Random(9);
            String noise = "0123456789 -.;eEx\n\0";
            int refused = 0;
            for (int trial = 0; trial < 300; trial++) {
                StringBuilder damaged = new StringBuilder(text);
                int at = random.nextInt(text.length());
                switch (trial % 3) {
                    case 0 -> damaged.setLength(at);
                    case 1 -> damaged.setCharAt(at, noise.charAt(random.nextInt(noise.length())));
                    default -> damaged.insert(at, "99999999999");
                }
                TestFile file = TestFile.of(Files.writeString(folder.resolve("damaged"), damaged), format);
                try {
                    assertThat(file.read(Dataset.class).summary()).containsKey("content");
                } catch (InputException e) {
                    assertThat(e).hasMessageStartingWith(file.name() + ", line ");
                    refused++;
                }
            }
            assertThat(refused).isPositive();
        }
    }

    @Nested
    class OfFinals extends OfText {
        OfFinals() {
            super(new EopFinals(), FINALS);
        }
    }

    @Nested
    class OfCsv extends OfText {
        OfCsv() {
            super(new EopCsv(), CSV);
        }
    }

    @Nested
    class OfLeapSeconds extends OfText {
        OfLeapSeconds() {
            super(new LeapSecondFormat(), LEAPS);
        }
    }

    @Nested
    class OfNga extends OfText {
        OfNga() {
            super(new NgaTable(), NGA);
        }
    }

    @Nested
    class OfTn13 extends OfText {
        OfTn13() {
            super(new Tn13(), TN13);
        }
    }

    @Nested
    class OfTn14 extends OfText {
        OfTn14() {
            super(new Tn14(), TN14);
        }
    }
}
