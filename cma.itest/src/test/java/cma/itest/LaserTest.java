package cma.itest;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import cma.testkit.checkout.SharedData;
import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The laser recipes on real weeks of LAGEOS, against an independent fit with Orekit, NSGF's orbit and TN-14. */
class LaserTest {
    private static final String NSGF = "slr/orbits/lageos1/nsgf.orb.lageos1.260314.v80.sp3.gz";

    @TempDir
    Path out;

    private Path downloads() {
        return out.resolve("downloads");
    }

    private void copy(List<String> files) throws IOException {
        Files.createDirectories(downloads());
        for (String file : files) {
            Files.copy(
                    SharedData.file("data/" + file),
                    downloads().resolve(Path.of(file).getFileName()));
        }
    }

    private void week(String satellite, int monday) throws IOException {
        copy(IntStream.range(monday, monday + 5)
                .mapToObj(day -> "slr/points/" + satellite + "/" + satellite + "_" + day + ".np2.gz")
                .toList());
    }

    private Path job(String recipe) throws IOException {
        copy(List.of(
                "slr/stations/SLRF2020_POS+VEL_2025.05.13.snx.gz",
                "slr/stations/ecc_une.snx.gz",
                "slr/stations/ilrsStations.blq.gz",
                "earth-rotation/finals2000A.all.csv.gz",
                "ephemerides/de440s_2000_2030_excerpt.bsp",
                "gravity/ITSG-Grace2018s-static.gfc",
                "tides/fes2004_Cnm-Snm.dat"));
        Cma.run("init", downloads(), "--recipe", recipe, "--json").json();
        return downloads().resolve("job.toml");
    }

    @Test
    void aWeekFromTheRangesAloneIsNearAnotherCentresOrbit() throws IOException {
        week("lageos1", 20260309);
        Path job = job("laser-orbits");
        JsonNode summary = Cma.job("run", job, out.resolve("run")).json();

        assertThat(summary.at("/observations/lageos1/rms").doubleValue()).isBetween(0.005, 0.013);
        assertThat(summary.at("/observations/lageos1/rejected").doubleValue()).isLessThan(0.17 * 1319);
        assertThat(Cma.run(
                                "compare",
                                out.resolve("run/orbits/lageos1_2026-03-09.sp3"),
                                SharedData.file("data/" + NSGF),
                                "--out",
                                out.resolve("compared"))
                        .out())
                .containsPattern("differ by [3-6]\\d\\.\\d mm");
        assertThat(Cma.job("run", job, out.resolve("run"), "parameters.high-satellites.satellites=['lageos']")
                        .err())
                .contains("parameters.high-satellites names \"lageos\"");
    }

    @Test
    void aValidationKeepsTheMean() throws IOException {
        week("lageos1", 20260309);
        copy(List.of(NSGF));
        JsonNode table = Cma.job("run", job("laser-validation"), out.resolve("run"))
                .json()
                .at("/observations/lageos1");

        assertThat(table.get("mean").doubleValue()).isCloseTo(-0.0022, within(0.001));
        assertThat(table.get("rms").doubleValue()).isCloseTo(0.0238, within(0.001));
    }

    @Test
    void bothLageosGiveTheFlatteningWithoutTheStationThatIsMetresOff() throws IOException {
        week("lageos1", 20260112);
        week("lageos2", 20260112);
        Cma.Ended run = Cma.job("run", job("laser-field"), out.resolve("run"), "estimate.iterations=1");

        assertThat(run.json().at("/warnings").toString()).containsOnlyOnce("Station 7329 is left out");
        String c20 = Files.readAllLines(out.resolve("run/field.gfc")).stream()
                .filter(line -> line.matches("gfc +2 +0 .*"))
                .findFirst()
                .orElseThrow();
        assertThat(Double.parseDouble(c20.split(" +", -1)[3])).isCloseTo(-4.8416975312e-4, within(2e-10));
    }
}
