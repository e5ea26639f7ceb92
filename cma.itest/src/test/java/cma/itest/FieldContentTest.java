package cma.itest;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The commands know which coefficients a field holds, and what kind of field it is. */
class FieldContentTest {
    private static final double RADIUS = 6378136.3;
    private static final double C20 = -4.8417e-4;

    @TempDir
    Path folder;

    /** A whole field has 1e-7 in all coefficients from degree 2 but C20, and a change has zeros. */
    private void field(String name, int degree, int order, double c20) throws IOException {
        boolean whole = c20 < -1e-5;
        StringBuilder text = new StringBuilder("earth_gravity_constant 3.986004415e14\nradius " + RADIUS
                + "\nmax_degree " + degree + "\nerrors no\ntide_system zero_tide\nend_of_head\n");
        text.append("gfc 0 0 ").append(whole ? 1 : 0).append(" 0\n");
        for (int n = 2; n <= degree; n++) {
            for (int m = 0; m <= Math.min(n, order); m++) {
                text.append("gfc " + n + " " + m + " " + (n + m == 2 ? c20 : whole ? 1e-7 : 0) + " 0\n");
            }
        }
        Files.writeString(folder.resolve(name), text);
    }

    private void edit(String from, String to, String old, String replacement) throws IOException {
        Files.writeString(
                folder.resolve(to), Files.readString(folder.resolve(from)).replace(old, replacement));
    }

    private Cma.Ended run(String words) {
        return Cma.runIn(folder, List.of((words + " --json").split(" ", -1)));
    }

    private JsonNode grid(String words) {
        return run("grid " + words + " --spacing 10deg").json();
    }

    private void assertRefused(String words, String... parts) {
        Cma.Ended ended = run(words);
        assertThat(ended.status()).isEqualTo(2);
        assertThat(ended.err()).contains(parts);
    }

    @Test
    void differencesLeaveAbsentOrdersOut() throws IOException {
        field("short", 5, 2, C20);
        field("full", 5, 5, C20);
        assertThat(run("convert short short.gfc").err()).contains("the orders above 2");
        for (String pair : List.of("short.gfc --reference full", "full --reference short")) {
            JsonNode grid = grid(pair);
            assertThat(grid.at("/geoid-height/rms").asDouble(1)).isZero();
            assertThat(grid.get("notes").toString()).contains("the orders above 2");
        }
        Cma.Ended compared = run("compare full short.gfc");
        assertThat(compared.json().at("/largest/difference").asDouble(1)).isZero();
        assertThat(compared.err()).contains("lacks the orders above 2");
    }

    @Test
    void aSeriesFitsEachCoefficientToTheFieldsThatHoldIt() throws IOException {
        field("2008-01", 5, 2, C20);
        field("2008-06", 5, 5, C20);
        field("2009-01", 5, 5, C20);
        field("2009-06", 3, 3, C20);
        Cma.Ended all = run("series 2008-01 2008-06 2009-01 2009-06 --terms trend --max-degree 5 --out all");
        assertThat(all.err()).contains("lacks the orders above 2", "lacks the degrees above 3");
        assertThat(run("inspect all/field.gfc").json().get("absent").asText()).isEqualTo("degree 1");
        assertThat(grid("all/field.gfc --reference 2008-06")
                        .at("/geoid-height/rms")
                        .asDouble(1))
                .isZero();
        assertThat(run("series 2008-01 2009-01 --terms trend --out two").err())
                .contains("leave out the orders above 2");
        assertThat(run("inspect two/field.gfc").json().get("order").asInt()).isEqualTo(2);
    }

    @Test
    void nothingIsTakenOffAChange() throws IOException {
        field("change", 2, 2, 1e-10);
        field("whole", 2, 2, C20);
        assertThat(grid("change").at("/geoid-height/rms").asDouble()).isCloseTo(RADIUS * 1e-10, within(1e-5));
        assertThat(run("grid change --as water-height --spacing 10deg").err()).doesNotContain("--reference");
        assertRefused("grid change --reference whole", "is a change", "Leave out --reference");
        assertThat(run("compare whole change").err()).contains("it is a change");
    }

    @Test
    void orbitsNeedAWholeFieldOfTheEarth() throws IOException {
        field("earth", 2, 2, C20);
        edit("earth", "hollow", "gfc 0 0 1", "gfc 0 0 0");
        edit("earth", "moon", "3.986004415e14\nradius " + RADIUS, "4.9028e12\nradius 1738000");
        Files.writeString(folder.resolve("job.toml"), """
                [span]
                start = 2014-01-15
                days = 0.01
                [earth]
                type = "ideal"
                [forces.gravity-field]
                file = "earth"
                """);
        assertRefused("check job.toml --set forces.gravity-field.file=hollow", "C00 = 0");
        assertRefused("check job.toml --set forces.gravity-field.file=moon", "GM = 4.9028");
        assertThat(Cma.run("validate", Cma.QUICK_START, folder.resolve("hollow"))
                        .err())
                .contains("hollow has C00 = 0");
        assertRefused("compare earth moon", "different bodies");
        assertRefused("grid moon --as water-height", "--as geoid-height");
        assertThat(grid("moon").get("notes").toString()).doesNotContain("GRS80");
    }

    @Test
    void theLoveNumberOfTheGeocenterTableReachesTheGrid() throws IOException {
        field("2008-07", 2, 2, 0);
        Files.writeString(folder.resolve("tn13"), """
                A geocenter table
                GRCOF2 1 0 5.0e-10 0.0 4.0e-11 0.0 20080701.0000 20080801.0000
                GRCOF2 1 1 0.0e-10 0.0 4.0e-11 0.0 20080701.0000 20080801.0000
                """);
        edit("tn13", "stated", "table", "table, with a Love number (k1) = 0.1.");
        // Wahr et al. 1998, eq. 13, at 85° north and with the 5494.9 kg/m³ of the Earth's mass in that sphere.
        double unloaded = RADIUS * 5.4949 * 5e-10 * Math.sqrt(3) * Math.sin(Math.toRadians(85));
        for (String table : List.of("tn13", "stated")) {
            run("convert 2008-07 " + table + ".gfc --geocenter " + table).json();
            assertThat(grid(table + ".gfc --as water-height --min-degree 1")
                            .at("/water-height/highest")
                            .asDouble())
                    .isCloseTo(unloaded / (table.equals("tn13") ? 1.021 : 1.1), within(3e-6));
        }
    }
}
