package cma.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import cma.api.data.Dataset;
import cma.api.data.FileFormat;
import cma.api.earth.EarthOrientation;
import cma.api.earth.SpaceWeather;
import cma.api.gravity.GravityModel;
import cma.api.gravity.LoadLoveNumbers;
import cma.api.gravity.LowDegrees;
import cma.api.gravity.Scale;
import cma.api.service.NoOptions;
import cma.api.time.Epoch;
import cma.api.time.Span;
import cma.formats.earth.EopC04;
import cma.formats.earth.EopCsv;
import cma.formats.earth.EopFinals;
import cma.formats.earth.JplDe;
import cma.formats.earth.LeapSecondFormat;
import cma.formats.earth.Spk;
import cma.formats.gravity.Grgs;
import cma.formats.gravity.NgaTable;
import cma.formats.gravity.Tn11;
import cma.formats.gravity.Tn13;
import cma.formats.gravity.Tn14;
import cma.formats.normals.Sinex;
import cma.formats.tides.Aod1bFormat;
import cma.formats.tides.Aod1bTides;
import cma.formats.tides.DesaiPoleTide;
import cma.formats.tides.IersTides;
import cma.formats.tides.LoveNumbers;
import cma.formats.tides.TideAtlasFormat;
import cma.formats.weather.CssiCsv;
import cma.formats.weather.CssiWeather;
import cma.testkit.DamagedFiles;
import cma.testkit.TestFile;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The files of models in their several editions, with flaws, and damaged at random. All values are made up. */
class ModelEditionsTest {
    private static final String WEATHER = "DATATYPE CssiSpaceWeather\nBEGIN OBSERVED\n"
            + days(
                    "2020 02 1# 2544  8 20 23 20 20 20 20 20 20 163   7   9   7   7   7   7   7   7   7 0.4 2   0  69.0 0  69.4  69.5  71.6  72.9  73.5\n")
            + "END OBSERVED\n";
    private static final String WEATHER_CSV =
            "DATE,BSRN,ND,KP1,KP2,KP3,KP4,KP5,KP6,KP7,KP8,KP_SUM,AP1,AP2,AP3,AP4,AP5,AP6,AP7,AP8,AP_AVG,CP,C9,ISN,"
                    + "F10.7_OBS,F10.7_ADJ,F10.7_DATA_TYPE,F10.7_OBS_CENTER81,F10.7_OBS_LAST81,F10.7_ADJ_CENTER81,F10.7_ADJ_LAST81\n"
                    + days(
                            "2020-02-1#,2544,8,20,23,20,20,20,20,20,20,163,7,9,7,7,7,7,7,7,7,0.4,2,0,71.6,69.0,OBS,72.9,73.5,69.4,69.5\n")
                    + "2020-04-01,2546,5,,,,,,,,,,,,,,,,,,,,,11,68.4,70.5,PRM,68.7,69.0,70.6,71.1\n";
    private static final String NOON = "# 20 C04\n# YR MM DD HH MJD x y UT1-UTC dX dY xrt yrt LOD\n"
            + days("2018 8 # 12 5833#.50 0.03 0.28 -0.46 0.0001 0.0002 0.001 0.001 0.0009\n");
    private static final String GRGS = """
            FIELD - MADE-UP, version 1
                     AE                  1/F                 GM                 OMEGA
            0.63781364600000E+070.29825765000000E+030.39860044150000E+150.72921150000000E-04
            REFERENCE DATE : 2005.00
            MAXIMAL DEGREE :   2     Sigmas calibration factor : .5000E+01 (applied)
             L  M DOT         CBAR                SBAR             SIGMA C      SIGMA S
              2  0DOT 0.10000000000000E-10 0.00000000000000E+00  .100000E-11  .000000E+00
              2  0S1A 0.20000000000000E-10 0.00000000000000E+00  .100000E-11  .000000E+00
              2  0C1A 0.30000000000000E-10 0.00000000000000E+00  .100000E-11  .000000E+00
              2  0S2A 0.50000000000000E-10 0.00000000000000E+00  .100000E-11  .000000E+00
              2  0C2A 0.70000000000000E-10 0.00000000000000E+00  .100000E-11  .000000E+00
              2  0SUM-0.11000000000000E-09 0.00000000000000E+00  .100000E-11  .000000E+00
              2  0   -0.48416500000000E-03 0.00000000000000E+00  .200000E-10  .000000E+00 00
              2  2     .24000000000000E-05-0.14000000000000E-05  .100000E-10  .300000E-10 00
            """;
    private static final String TN07 = """
            TITLE: C20 based on GRACE RL05 models.
              Column 3: Replacement C20
              Mean C20: -0.48416950E-03
            PRODUCT:
            55835.0 2011.7474  -0.48416951E-03 -0.1000  0.3000
            55851.0 2011.7912  -0.48416952E-03 -0.2000  0.4000 * (See Note 1)
            55866.0 2011.8323  -0.48416953E-03 -0.3000  0.5000
            """;
    private static final String TN11 = """
              Column 3: Replacement C20
              Column 6: MJD of END of solution data span
            PRODUCT:
            56393.0 2013.2738  -0.48416951E-03 -0.1000  0.3000 56413.0 2013.3285
            56413.0 2013.3285  -0.48416952E-03 -0.2000  0.3000 56444.0 2013.4134
            """;
    private static final String TN14 = """
            Title: NASA GSFC SLR C20 and C30 solutions
               GM: 0.3986004415E+06 (km^3/s^2)
                R: 6378.1363 (km)
            Product:
            55958.0 2012.0847 -4.841691E-04 -1.2 0.15 NaN NaN NaN 55987.0 2012.1639
            55987.0 2012.1639 -4.841692E-04 -0.9 0.15 9.572E-07 0.4 0.20 56018.0 2012.2486
            """;
    private static final String LOVE = "# n h l k\n0 0 0 0\n1 -0.29 0.1 0\n2 -0.99 0.02 -0.3\n3 -1.05 0.07 -0.2\n";
    private static final String NGA = "0 0 1.0 0.0\n2 0 -0.484165E-03 0.0\n2 1 0.0 0.0\n2 2 0.24E-05 -0.14E-05\n";
    private static final String TIDES = """
            (unit = 10^-11) up to (2,2)
            Doodson Darw l m DelC+ DelS+ DelC- DelS-
             55.565 Om1 2 2 -6.5 0.0 0.0 0.0
            255.555 M2 2 1 1.0 2.0 3.0 4.0
            255.555 M2 2 2 -39.0 46.0 9.0 5.0
            """;
    private static final String PARAMETERS = Stream.of(
                    "1 CN 2 -- 0", "2 CN 2 -- 1", "3 SN 2 -- 1", "4 CN 2 -- 2", "5 SN 2 -- 2")
            .map(start -> " " + start + " 14:015:00000 ---- 2 1.0e-10\n")
            .collect(Collectors.joining());
    private static final String SINEX = "%=SNX 2.02 TST 14:040:00000 TST 14:001:00000 14:032:00000 C 00005 2\n"
            + "+FILE/COMMENT\n earth_gravity_constant 3.986004415e14\n radius 6378136.3\n max_degree 2\n-FILE/COMMENT\n"
            + "+SOLUTION/STATISTICS\n NUMBER OF OBSERVATIONS 100\n NUMBER OF UNKNOWNS 5\n NUMBER OF DEGREES OF FREEDOM 95\n"
            + "-SOLUTION/STATISTICS\n+SOLUTION/APRIORI\n" + PARAMETERS
            + "-SOLUTION/APRIORI\n+SOLUTION/NORMAL_EQUATION_VECTOR\n"
            + PARAMETERS + "-SOLUTION/NORMAL_EQUATION_VECTOR\n+SOLUTION/NORMAL_EQUATION_MATRIX U\n"
            + days(" # # 1.0e+20\n")
            + "-SOLUTION/NORMAL_EQUATION_MATRIX U\n%ENDSNX\n";

    @TempDir
    Path folder;

    /** Five rows, with 1 to 5 for each #. */
    private static String days(String row) {
        return IntStream.rangeClosed(1, 5)
                .mapToObj(i -> row.replace("#", Integer.toString(i)))
                .collect(Collectors.joining());
    }

    private TestFile file(FileFormat<NoOptions> format, String text) throws IOException {
        TestFile file = TestFile.of(Files.writeString(Files.createTempFile(folder, "", ""), text), format);
        assertThat(format.recognizes(file)).isTrue();
        return file;
    }

    private List<String> warnings(FileFormat<NoOptions> format, String text) throws IOException {
        TestFile file = file(format, text);
        file.read(Dataset.class);
        return file.warnings();
    }

    private void assertRefused(FileFormat<NoOptions> format, String text, String... parts) throws IOException {
        Fixtures.assertRefused(format, file(format, text).path(), parts);
    }

    @Test
    void theCsvOfSpaceWeatherGivesWhatTheTextGives() throws IOException {
        SpaceWeather expected = file(new CssiWeather(), WEATHER).read(SpaceWeather.class);
        for (String text : List.of(
                WEATHER_CSV,
                WEATHER_CSV.replace(',', '\t'),
                WEATHER_CSV.replace(',', ';').replace(";71.6;", ";\"71,6\";"))) {
            TestFile csv = file(new CssiCsv(), text);
            assertThat(csv.read(SpaceWeather.class)).isEqualTo(expected);
            assertThat(csv.warnings()).isEmpty();
        }
    }

    @Test
    void aFlawInTn13CostsOnlyItsMonth() throws IOException {
        TestFile file = file(new Tn13(), """
        geocenter
        GRCOF2 1 0 5e-10 0 4e-11 0 20080701.0000 20080801.0000
        GRCOF2 1 1 1e-10 2e-10 4e-11 4e-11 20080701.0000 20080801.0000
        GRCOF2 1 0 NaN 0 4e-11 0 20080801.0000 20080901.0000
        GRCOF2 1 1 1e-10 2e-10 4e-11 4e-11 20080801.0000 20080901.0000
        """);
        assertThat(file.read(LowDegrees.class).months())
                .singleElement()
                .satisfies(month -> assertThat(month.span().start().date()).hasToString("2008-07-01"));
        assertThat(file.warnings()).singleElement().asString().contains("One row is left out", "line 4");
    }

    @Test
    void aFlawCostsOnlyItsDay() throws IOException {
        for (TestFile file : List.of(
                file(new CssiWeather(), WEATHER.replaceFirst("(02 13 .*)  71.6.*", "$1")),
                file(new CssiCsv(), WEATHER_CSV.replace("13,2544,8,20", "13,2544,8,")))) {
            assertThat(file.read(SpaceWeather.class).runs())
                    .extracting(run -> run.days().size())
                    .containsExactly(2, 2);
            assertThat(file.warnings()).singleElement().asString().contains("One row is left out", "line ");
        }
        assertThat(file(new CssiWeather(), WEATHER.replace("2020 02 13", "2920 02 13"))
                        .read(SpaceWeather.class)
                        .days())
                .extracting(day -> day.date().getDayOfMonth())
                .containsExactly(11, 12, 14, 15);
        assertThat(warnings(new EopC04(), NOON.replace("58333.50 0.03", "58333.50 30.0")))
                .singleElement()
                .asString()
                .contains("line 5", "the pole");
        assertThat(warnings(new Tn14(), TN14.replace("-4.841692E-04", "-4.841692E-03")))
                .singleElement()
                .asString()
                .contains("line 6", "C20");
        assertRefused(new CssiWeather(), WEATHER.replace(" 71.6", " -1.0"), "line 3", "F10.7");
    }

    @Test
    void c04AtNoon() throws IOException {
        EarthOrientation series = file(new EopC04(), NOON).read(EarthOrientation.class);
        assertThat(series.secondOfDay()).isEqualTo(43_200);
        assertThat(series.summary())
                .containsEntry("start", "2018-08-01T12:00:18")
                .containsEntry("records", 5);
    }

    @Test
    void grgsFollowsItsPublishedFormula() throws IOException {
        GravityModel model = file(new Grgs(), GRGS).read(GravityModel.class);
        assertThat(model.constant().scale()).isEqualTo(new Scale(3.986004415e14, 6_378_136.46));
        assertThat(model.constant().coefficients().c(0, 0)).isOne();
        assertThat(model.constant().coefficients().s(2, 2)).isEqualTo(-1.4e-6);
        assertThat(model.constant().absent().contains(2, 1)).isTrue();
        for (double t : new double[] {-1.3, 2.2}) {
            double a = 2 * Math.PI * t;
            double change = t
                    + 2 * Math.sin(a)
                    + 3 * Math.cos(a)
                    + 5 * Math.sin(2 * a)
                    + 7 * Math.cos(2 * a)
                    - (t < 0 ? 11 : 0);
            assertThat(model.at(Epoch.of(LocalDate.of(2005, 1, 1)).plus(t * Epoch.YEAR))
                            .coefficients()
                            .c(2, 0))
                    .isCloseTo(-4.84165e-4 + 1e-11 * change, within(1e-18));
        }
        assertThat(new NgaTable().recognizes(file(new Grgs(), GRGS))).isFalse();
        assertRefused(new Grgs(), GRGS.replace("E+07", "E+04"), "line 3", "metres");
        assertRefused(new Grgs(), GRGS.substring(0, GRGS.indexOf("  2  2")), "cut short");
    }

    @Test
    void tn07AndTn11GiveTheRowOfTheSolution() throws IOException {
        LowDegrees old = file(new Tn11(), TN07).read(LowDegrees.class);
        assertThat(old.of(new Span(Epoch.ofMjd(55_851, 0), Epoch.ofMjd(55_882, 0)))
                        .orElseThrow()
                        .coefficients())
                .containsExactly(new LowDegrees.Coefficient(2, 0, -0.48416952e-3, 0, 0.4 * 1e-10, 0));
        assertThat(warnings(new Tn11(), TN07)).singleElement().asString().contains("release 05");
        assertThat(warnings(new Tn11(), TN07.replace("-0.2000", "-0.9000")).get(0))
                .contains("2011-10-17", "mean");
        assertThat(file(new Tn11(), TN11)
                        .read(LowDegrees.class)
                        .months()
                        .get(0)
                        .span()
                        .end())
                .isEqualTo(Epoch.ofMjd(56_413, 0));
        assertRefused(new Tn14(), TN14.replace("6378.1363", "1738.0"), "line 3", "radius");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                LOVE,
                "n h k l\n1 -0.29 0 0.1\n2 -0.99 -0.3D+00 0.02\n3 -1.05 -0.2 0.07\n10 -1.4 -0.07 0.03\n",
                "n,h,nl,nk\n0,0,0,0\n1,-0.29,0.1,0\n2,-0.99,0.04,-0.6\n3,-1.05,0.21,-0.6\n",
                "0\n0\n-0.3\n-0.2\n"
            })
    void loveNumbersInAnyOrderOfColumns(String text) throws IOException {
        assertThat(file(new LoveNumbers(), text).read(LoadLoveNumbers.class).k().stream()
                        .mapToDouble(k -> k)
                        .toArray())
                .containsExactly(new double[] {0, 0, -0.3, -0.2}, within(1e-15));
    }

    @Test
    void anEgmTableMayLeaveOutDegreeOne() throws IOException {
        GravityModel model = file(new NgaTable(), NGA).read(GravityModel.class);
        assertThat(model.constant().coefficients().packedC()).containsExactly(1, 0, 0, -0.484165e-3, 0, 0.24e-5);
    }

    @Test
    void sinexIsHeldToWhatItStates() throws IOException {
        Sinex sinex = new Sinex();
        assertThat(warnings(sinex, SINEX)).isEmpty();
        assertThat(warnings(sinex, SINEX.replace("00005", "00012")))
                .singleElement()
                .asString()
                .contains("12 parameters", "hold 5");
        assertThat(warnings(sinex, SINEX.replace("FREEDOM 95", "FREEDOM 59")))
                .singleElement()
                .asString()
                .contains("59", "95");
        assertThat(warnings(sinex, SINEX.replace("max_degree 2", "max_degree 3")))
                .singleElement()
                .asString()
                .contains("max_degree 3");
        assertThat(warnings(sinex, SINEX.replace(" 3 3 1.0e+20\n", "")))
                .singleElement()
                .asString()
                .contains("only 4 of the 5");
        assertRefused(sinex, SINEX.replace(" 3 3 1.0", " 2 2 2.0"), "line 29", "twice");
        assertRefused(sinex, SINEX.replace("6378136.3", "6378.1363"), "line 4", "radius");
    }

    @Test
    void otherEditionsAreNamedWithTheOneToGet() throws IOException {
        assertRefused(
                new IersTides(),
                "Doodson Darw n m Csin+ Ccos+\n255.555 M2 2 2 1 1\n",
                "heights",
                "fes2004_Cnm-Snm.dat");
        assertRefused(new EopCsv(), "<?xml version=\"1.0\"?>\n<EOP xmlns=\"http://www.iers.org/\">", "XML", "20 C04");
        assertRefused(new Tn11(), "GRACE Technical Note 05\n" + TN11, "Note 05", "TN-14");
        ByteBuffer inpop = ByteBuffer.wrap(Files.readAllBytes(shortDe()))
                .order(ByteOrder.LITTLE_ENDIAN)
                .putInt(2840, 100);
        TestFile file = TestFile.of(Files.write(folder.resolve("ephemeris"), inpop.array()), new JplDe());
        assertThatThrownBy(() -> file.read(Dataset.class))
                .hasMessageContainingAll("INPOP", "de440s.bsp")
                .hasMessageNotContaining("fresh copy");
    }

    /** The header of DE405 and its first two records. */
    private Path shortDe() throws IOException {
        Path file = Fixtures.cut(Fixtures.real("ephemerides/de2000.405"), 4 * 8144, folder);
        ByteBuffer bytes = ByteBuffer.wrap(Files.readAllBytes(file)).order(ByteOrder.LITTLE_ENDIAN);
        return Files.write(
                file, bytes.putDouble(2660, bytes.getDouble(2652) + 64).array());
    }

    private DynamicTest damaged(FileFormat<NoOptions> format, Path sample) {
        return DynamicTest.dynamicTest(
                format.getClass().getSimpleName(), () -> DamagedFiles.check(format, new NoOptions(), sample, folder));
    }

    private DynamicTest damaged(FileFormat<NoOptions> format, String text) throws IOException {
        return damaged(format, file(format, text).path());
    }

    @TestFactory
    List<DynamicTest> damageToMadeUpFiles() throws IOException {
        return List.of(
                damaged(new CssiWeather(), WEATHER),
                damaged(new CssiCsv(), WEATHER_CSV),
                damaged(new EopC04(), NOON),
                damaged(new EopFinals(), ModelFilesTest.FINALS),
                damaged(new EopCsv(), ModelFilesTest.CSV),
                damaged(new LeapSecondFormat(), ModelFilesTest.LEAPS),
                damaged(new Grgs(), GRGS),
                damaged(new NgaTable(), NGA),
                damaged(new Tn11(), TN07),
                damaged(new Tn11(), TN11),
                damaged(new Tn13(), ModelFilesTest.TN13),
                damaged(new Tn14(), TN14),
                damaged(new LoveNumbers(), LOVE),
                damaged(new IersTides(), TIDES),
                damaged(new Sinex(), SINEX),
                damaged(new Aod1bTides(), Fixtures.fixture("tides/gfz-s2.asc")),
                damaged(new TideAtlasFormat(), Fixtures.fixture("tides/atlas-file-list.txt")),
                damaged(new TideAtlasFormat(), " 5 5 -5 0 0 0\n 6 6 -6 0 0 0\n"),
                damaged(new TideAtlasFormat(), "1.0e+00 -9.2e-03 0.0e+00\n0.0e+00 3.1e-03 1.0e+00\n"));
    }

    @TestFactory
    List<DynamicTest> damageToRealFiles() throws IOException {
        return List.of(
                damaged(new LeapSecondFormat(), Fixtures.real("earth-rotation/tai-utc.dat")),
                damaged(new LeapSecondFormat(), Fixtures.real("earth-rotation/UTC-TAI.history")),
                damaged(new Aod1bFormat(), Fixtures.real("tides/AOD1B_2026-01-01_degree2_extract_07.asc")),
                damaged(new DesaiPoleTide(), Fixtures.real("tides/desaiscopolecoef_degree10.txt")),
                damaged(new JplDe(), shortDe()),
                damaged(new Spk(), Fixtures.real("ephemerides/de440s_2000_2030_excerpt.bsp")));
    }
}
