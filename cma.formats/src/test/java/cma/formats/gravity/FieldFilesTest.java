package cma.formats.gravity;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import cma.api.data.FileFormat;
import cma.api.gravity.GravityField;
import cma.api.gravity.GravityModel;
import cma.api.service.InputException;
import cma.api.service.NoOptions;
import cma.formats.Fixtures;
import cma.testkit.DamagedFiles;
import cma.testkit.TestFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import java.util.function.BiPredicate;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What ICGEM and Level-2 files leave out, say twice, or lose by damage. */
class FieldFilesTest {
    private static final String GFC = """
            begin_of_head
            modelname Lab model 2008-07
            earth_gravity_constant 3.986004415e14
            radius 6378136.3
            max_degree 5
            errors formal
            tide_system zero_tide
            end_of_head
            """;
    private static final String OLD = """
            FIRST GSM-2_2008183-2008213_0031_TESTS_0502_0005 SHM
            EARTH 0.3986004415E+15 0.6378136300E+07
            SHM       5    2 1.00 fully normalized inclusive permanent tide
            CMMNT a remark
            """;
    private static final String YAML = """
            header:
              dimensions:
                degree : 5
                order : 2
              non-standard_attributes:
                modelname : 'Lab model'
                permanent_tide_flag : inclusive
                degree_1_love_number : 0.021
                earth_gravity_param :
                  units : m3/s2
                  value : 3.9860044150e+14
                mean_equator_radius :
                  units : meters
                  value : 6.3781363000e+06
              global_attributes:
                time_coverage_start : 2008-07-01T00:00:00.00
                time_coverage_end : 2008-07-31T23:59:59.00
                unused_days : [2008-07-03]
            # End of YAML header
            """;
    private static final String ALL = rows("gfc", "", (n, m) -> true);
    private static final String TO_ORDER_2 = rows("GRCOF2", " 20080701.0000 20080801.0000 yynn", (n, m) -> m <= 2);

    @TempDir
    Path folder;

    private static String rows(String key, String end, BiPredicate<Integer, Integer> listed) {
        StringBuilder rows = new StringBuilder();
        for (int n = 2; n <= 5; n++) {
            for (int m = 0; m <= n; m++) {
                if (listed.test(n, m)) {
                    rows.append(String.format(
                            Locale.ROOT,
                            "%s %d %d %.4e 0.0 1e-12 1e-12%s\n",
                            key,
                            n,
                            m,
                            n + m == 2 ? -4.8e-4 : 1e-7,
                            end));
                }
            }
        }
        return rows.toString();
    }

    private static FileFormat<NoOptions> format(String text) {
        return text.contains("GRCOF2") ? new Level2() : new Icgem();
    }

    private TestFile file(String name, String text) throws IOException {
        return TestFile.of(Files.writeString(folder.resolve(name), text), format(text));
    }

    private GravityModel read(String text) throws IOException {
        return file("field", text).read(GravityModel.class);
    }

    @Test
    void absentOrdersSurviveBothWriters() throws IOException {
        for (String text : List.of(OLD + TO_ORDER_2, YAML + TO_ORDER_2, GFC + rows("gfc", "", (n, m) -> m <= 2))) {
            GravityModel model = read(text);
            assertThat(model.summary())
                    .containsEntry("order", 2)
                    .containsEntry("absent", "degree 1 and the orders above 2");
            for (FileFormat<NoOptions> format : List.of(new Icgem(), new Level2())) {
                GravityModel back = Fixtures.read(format, Fixtures.write(format, model, folder), GravityModel.class);
                assertThat(back.constant().absent()).isEqualTo(model.constant().absent());
                assertThat(back.summary()).isEqualTo(model.summary());
            }
        }
    }

    @Test
    void theCountOfAbsentRowsIsChecked() throws IOException {
        Path written = Fixtures.write(new Icgem(), read(OLD + TO_ORDER_2), folder);
        Files.writeString(written, Files.readString(written).replaceFirst("gfc +4 +1 .*\n", ""));
        Fixtures.assertRefused(new Icgem(), written, "absent_rows 8, but 9 rows");
    }

    @Test
    void aFileOfNonZeroRowsHasTrueZeros() throws IOException {
        String undated = GFC.replace(" 2008-07", "");
        for (String rows : List.of(
                rows("gfc", "", (n, m) -> m == 0 && n != 3), rows("gfc", "", (n, m) -> m == 0 || m.equals(n)))) {
            TestFile file = file("sparse", undated + rows);
            assertThat(file.read(GravityModel.class).constant().absent().isEmpty())
                    .isTrue();
            assertThat(file.warnings())
                    .singleElement()
                    .asString()
                    .contains(18 - rows.lines().count() + " from degree 2 on");
        }
    }

    @Test
    void aLostRowIsAbsentAndALostEndIsACut() throws IOException {
        GravityField field =
                read(GFC + rows("gfc", "", (n, m) -> n != 4 || m != 1)).constant();
        assertThat(field.absent().inDegrees(2, 5).describe(5)).isEqualTo("degree 4, order 1");
        for (int last = 0; last <= 5; last++) {
            int end = last;
            assertThatThrownBy(() -> read(GFC + rows("gfc", "", (n, m) -> n < 5 || m < end)))
                    .hasMessageContaining("cut short");
        }
    }

    @Test
    void aChangeGetsNoCentralTerm() throws IOException {
        assertThat(read(GFC + ALL).constant().coefficients().c(0, 0)).isEqualTo(1);
        GravityField change = read(GFC + ALL.replace("-4.8000e-04", "1e-10")).constant();
        assertThat(change.isChange()).isTrue();
        assertThat(change.coefficients().c(0, 0)).isZero();
    }

    @Test
    void keepsANameWithBlanks() throws IOException {
        GravityModel model = read(GFC + ALL);
        assertThat(model.constant().name()).isEqualTo("Lab model 2008-07");
        assertThat(model.dataSpan().orElseThrow().start().date()).isEqualTo(LocalDate.of(2008, 7, 1));
        assertThat(read(YAML + TO_ORDER_2).constant().name()).isEqualTo("Lab model");
    }

    @ParameterizedTest
    @CsvSource({
        "gfc, 6378136.3, 6378.1363 km, 4",
        "gfc, 6378136.3, 6378.1363, 4",
        "gfc, 3.986004415e14, 398600.4415, 3",
        "old, 0.3986004415E+15 0.6378136300E+07, 398600.4415 6378.1363, 2",
        "yaml, meters, km, 13",
        "yaml, 6.3781363000e+06, 6.3781363000e+03, 14"
    })
    void refusesKilometres(String kind, String sound, String wrong, int line) {
        String text = kind.equals("gfc") ? GFC + ALL : (kind.equals("old") ? OLD : YAML) + TO_ORDER_2;
        assertThatThrownBy(() -> read(text.replace(sound, wrong)))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll("line " + line + ":", "must be in metres")
                .hasMessageNotContaining("copy");
    }

    @Test
    void warnsOfWhatAFileSaysTwiceAndDifferently() throws IOException {
        String late = YAML.replace("2008-07-", "2009-07-").replace("order : 2", "order : 1") + TO_ORDER_2;
        TestFile file = file("GSM-2_2008183-2008213", late);
        assertThat(file.read(GravityModel.class)
                        .dataSpan()
                        .orElseThrow()
                        .start()
                        .date())
                .isEqualTo(LocalDate.of(2008, 7, 1));
        assertThat(String.join("\n", file.warnings()))
                .contains("the rows go to order 2", "by its header of 2009-07-01");
        TestFile renamed = file("GSM-2_2010001-2010031", YAML + TO_ORDER_2);
        renamed.read(GravityModel.class);
        assertThat(renamed.warnings()).singleElement().asString().contains("by its name of 2010-01-01");
    }

    @Test
    void damageGivesAResultOrAPlace() throws IOException {
        String rest = rows("gfc", "", (n, m) -> n + m > 2);
        String dated = "time_period_of_data 20080701 - 20080731\nestimated_degree 4\nabsent_rows 3\nend_of_head";
        for (String text : List.of(
                GFC.replace("end_of_head", dated) + ALL,
                GFC + rows("gfc", "", (n, m) -> m == 0),
                GFC + """
                gfct 2 0 -4.8e-4 0.0 1e-12 0.0 20050101
                trnd 2 0 1e-11 0.0 1e-12 0.0
                acos 2 0 1e-11 0.0 1e-12 0.0 1.0
                asin 2 0 1e-11 0.0 1e-12 0.0 0.5
                """ + rest,
                GFC.replace("errors", "format icgem2.0\nerrors") + """
                gfct 2 0 -4.8e-4 0.0 1e-12 0.0 20050101.0000 20060101.0000
                trnd 2 0 1e-11 0.0 1e-12 0.0 20050101.0000 20060101.0000
                gfct 2 0 -4.8e-4 0.0 1e-12 0.0 20060101.0000 20070101.0000
                acos 2 0 1e-11 0.0 1e-12 0.0 20050101.0000 20070101.0000 1.0
                """ + rest,
                OLD + TO_ORDER_2 + "GRDOTA 2 0 1e-11 0.0 1e-12 0.0 20000101\n",
                YAML + TO_ORDER_2)) {
            DamagedFiles.check(format(text), new NoOptions(), Files.writeString(folder.resolve("sound"), text), folder);
        }
    }
}
