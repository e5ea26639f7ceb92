package cma.itest;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import cma.testkit.checkout.SharedData;
import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.zip.GZIPInputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Each kind of damage, on three noise-free hours that GROOPS simulated. Only the initial states are estimated beside what
 * the damage calls for, so whatever is not mended shows in the range-rate, which otherwise fits to 1 nm/s.
 */
class DirtyDataTest {
    private static final int START = 615_211_200;
    private static final int SECONDS = 10_800;
    private static final int RANGES = SECONDS / 5;
    private static final double CLEAN = 1e-9;

    @TempDir
    Path folder;

    private final List<String> keys = new ArrayList<>(List.of("span.days=0.125"));

    @Test
    void gapsOfAccelerometerAndAttitudeCostThemselves() throws IOException {
        damage("forces.acc-c.files", "ACT1B_C", t -> t >= 2000 && t < 2300, 0, t -> 0);
        damage("forces.acc-d.attitude", "SCA1B_D", t -> t >= 7000 && t < 7075, 0, t -> 0);
        JsonNode summary = run();
        assertClean(summary, RANGES - (375 + 120) / 5);
        assertThat(excluded())
                .contains(
                        "2019-07-01T00:33:15,2019-07-01T00:38:20,305.0,accelerometer of GRACE-C,bridged,gap",
                        "attitude of GRACE-D,bridged,gap",
                        "kbr,left-out,gap of the attitude");
    }

    @Test
    void aLongGapKeepsItsObservations() throws IOException {
        damage("forces.acc-d.files", "ACT1B_D", t -> t >= 3600, 0, t -> 0);
        JsonNode summary = run("orbits.outlier-sigmas=1e3");
        assertThat(summary.at("/observations/kbr/count").intValue()).isEqualTo(RANGES);
        // What a step of a minute misses of the drag.
        assertThat(summary.at("/observations/kbr/rms").doubleValue()).isLessThan(3e-8);
    }

    @Test
    void anArcWithoutAnAccelerometerIsBridged() throws IOException {
        damage("forces.acc-d.files", "ACT1B_D", t -> t >= 5400, 0, t -> 0);
        assertThat(run("span.arc=90 min").at("/arcs/used").intValue()).isEqualTo(1);
        assertThat(run("span.arc=90 min", "forces.acc-d.gaps=bridge")
                        .at("/arcs/used")
                        .intValue())
                .isEqualTo(2);
        assertThat(excluded()).contains("accelerometer of GRACE-D,bridged,gap");
    }

    @Test
    void falseSpikesAreTakenOut() throws IOException {
        damage("forces.acc-c.files", "ACT1B_C", t -> false, 2, t -> t == 1500 || t == 8005 ? 8e-6 : 0);
        thrusters(500, 0);
        JsonNode kept = run();
        assertThat(kept.at("/observations/kbr/rms").doubleValue()).isGreaterThan(1000 * CLEAN);
        assertThat(kept.get("warnings").toString()).contains("no thruster firing explains are used as they are (2)");

        assertClean(run("forces.acc-c.spikes=remove"), RANGES);
        assertThat(excluded()).contains("00:25:00,2019-07-01T00:25:05,5.0,accelerometer of GRACE-C,bridged,spike");
    }

    /** An accelerometer that is wrong by a burn is the same to the fit as one that has missed it. */
    @Test
    void theOrbitIsCutAtAManoeuvre() throws IOException {
        damage("forces.acc-c.files", "ACT1B_C", t -> false, 2, t -> t >= 5000 && t < 5025 ? 1.6e-4 : 0);
        assertThat(run("orbits.find-manoeuvres=true")
                        .at("/observations/kbr/rms")
                        .doubleValue())
                .isLessThan(CLEAN);
        assertThat(excluded()).contains("manoeuvre");

        thrusters(5000, 25_000);
        assertClean(run(), RANGES - 240 / 5);
        assertThat(excluded()).contains("accelerometer of GRACE-C,bridged,orbit manoeuvre");
    }

    @Test
    void aWindowLeavesOutOneTableOrCutsAll() throws IOException {
        String window = "start=2019-07-01T01:00:00, end=2019-07-01T01:10:00";
        JsonNode one = run("span.exclude=[{" + window + ", tables=['kbr'], reason='antenna test'}]");
        assertThat(one.at("/observations/kbr/count").intValue()).isEqualTo(RANGES - 120);
        assertThat(one.at("/observations/grace-c/count").intValue()).isEqualTo(360);
        assertThat(excluded()).contains("600.0,kbr,left-out,antenna test");

        damage("forces.acc-c.files", "ACT1B_C", t -> false, 2, t -> t > 3700 && t < 4100 ? 1e-6 : 0);
        JsonNode all = run("span.exclude=[{" + window + "}]");
        assertClean(all, RANGES - 120);
        assertThat(all.at("/observations/grace-c/count").intValue()).isEqualTo(340);

        assertThat(Cma.job("check", job(), out(), "span.exclude=[{" + window + ", tables=['kbrr']}]")
                        .err())
                .contains("span.exclude", "'kbrr'", "kbr");
    }

    @Test
    void rangingGoesOnBeyondThePositions() throws IOException {
        assertClean(run("observations.grace-c.sampling=300 s", "observations.grace-d.sampling=300 s"), RANGES);
        damage("observations.grace-c.files", "GNV1B_C", t -> t < 1500, 0, t -> 0);
        damage("observations.grace-d.files", "GNV1B_D", t -> t < 1500, 0, t -> 0);
        assertClean(run(), RANGES);
    }

    @Test
    void anArcWithoutOneSatellitesPositionsGivesWhatItHas() throws IOException {
        damage("observations.grace-d.files", "GNV1B_D", t -> t >= 5400, 0, t -> 0);
        JsonNode without = run("span.arc=90 min");
        assertThat(without.at("/arcs/used").intValue()).isEqualTo(2);
        assertThat(without.at("/observations/grace-c/count").intValue()).isEqualTo(360);
        assertThat(excluded()).contains("5400.0,kbr,left-out,no positions of GRACE-D");

        assertClean(run("span.arc=90 min", "observations.grace-d.fallback=" + original("GNV1B_D")), RANGES);
        assertThat(excluded()).contains("grace-d,bridged");
    }

    @Test
    void noisyRangingLosesWeightAndOutliersAreRejected() throws IOException {
        Random random = new Random(1);
        damage(
                "observations.kbr.files",
                "KBR1B_Y",
                t -> t >= 9000 && t < 9400,
                2,
                t -> 1e-7 * (t >= 3600 && t < 6000 ? 5 : 1) * random.nextGaussian()
                        + (t >= 1000 && t < 1015 ? 5e-6 : 0));
        JsonNode summary = run("orbits.find-noisy-stretches=true");
        assertThat(summary.at("/observations/kbr/rejected").intValue()).isEqualTo(3);
        assertThat(summary.get("warnings").toString())
                .containsPattern("noisier than usual: [456] times from 2019-07-01T00:[45]");
        assertThat(excluded()).contains("400.0,kbr,left-out,gap");
    }

    @Test
    void eachSatelliteGetsItsOwnCalibration() throws IOException {
        run(
                "forces.acc-c.bias={}",
                "forces.acc-c.scale={}",
                "forces.acc-d.bias={}",
                "forces.acc-d.scale={}",
                "observations.grace-c.sigma=0.01 mm",
                "observations.grace-d.sigma=0.01 mm",
                "observations.kbr.sigma=1 nm/s",
                "parameters.accelerometer-calibration={bias-degree={x=1,y=1,z=1}, bias-spacing='2 h', scale-matrix=true, sigma-cross-scale=1e-5}");
        Map<String, Double> truth = Map.of(
                "GRACE-C,scale x",
                0.9595,
                "GRACE-D,scale x",
                0.9665,
                "GRACE-C,scale z",
                1.0185,
                "GRACE-D,scale z",
                0.9503,
                "GRACE-C,scale xz",
                0.0,
                "GRACE-C,bias x",
                -1.2e-6,
                "GRACE-D,bias x",
                -0.6e-6);
        List<String> rows = Files.readAllLines(out().resolve("calibration.csv"));
        assertThat(rows.get(0)).isEqualTo("arc,satellite,name,epoch,value,sigma,unit");
        truth.forEach((name, value) -> assertThat(rows.stream().filter(row -> row.contains(name + ",")))
                .isNotEmpty()
                .allSatisfy(row -> {
                    String[] cells = row.split(",", -1);
                    double sigma = Double.parseDouble(cells[5]);
                    assertThat(sigma).isBetween(0.0, name.contains("scale") ? 2e-3 : 3e-9);
                    assertThat(Double.parseDouble(cells[4])).isCloseTo(value, within(3 * sigma));
                }));
    }

    private static void assertClean(JsonNode summary, int fewestRanges) {
        assertThat(summary.at("/observations/kbr/rms").doubleValue()).isLessThan(CLEAN);
        assertThat(summary.at("/observations/kbr/count").intValue()).isGreaterThanOrEqualTo(fewestRanges);
    }

    private JsonNode run(String... more) {
        List<String> all = new ArrayList<>(keys);
        all.addAll(List.of(more));
        return Cma.job("run", job(), out(), all.toArray(String[]::new)).json();
    }

    private static Path job() {
        return Cma.sharedJob("independent-agreement");
    }

    private Path out() {
        return folder.resolve("out");
    }

    private String excluded() throws IOException {
        return Files.readString(out().resolve("excluded.csv"));
    }

    private static Path original(String product) {
        return SharedData.file("data/independent-days/level1b/" + product.replace("_", "_2019-07-01_") + "_04.txt.gz");
    }

    /** Gives a key a copy of its file, without the lost records and with an error in one column. */
    private void damage(String key, String product, IntPredicate lost, int column, IntToDoubleFunction error)
            throws IOException {
        String[] parts;
        try (InputStream in = new GZIPInputStream(Files.newInputStream(original(product)))) {
            parts = new String(in.readAllBytes(), StandardCharsets.UTF_8).split("(?<=# End of YAML header\n)", -1);
        }
        List<String> rows = new ArrayList<>();
        for (String line : parts[1].lines().toList()) {
            String[] cells = line.split(" +", -1);
            int t = Integer.parseInt(cells[0]) - START;
            if (t <= SECONDS && !lost.test(t)) {
                double added = error.applyAsDouble(t);
                cells[column] = added == 0 ? cells[column] : String.valueOf(Double.parseDouble(cells[column]) + added);
                rows.add(String.join(" ", cells) + "\n");
            }
        }
        String header = parts[0].replaceFirst("num_records: \\d+", "num_records: " + rows.size());
        keys.add(key + "=" + Files.writeString(folder.resolve(product + ".txt"), header + String.join("", rows)));
    }

    /** One firing of GRACE-C: of the attitude thrusters, or for so many milliseconds of the orbit thrusters. */
    private void thrusters(int second, int burn) throws IOException {
        StringBuilder text = new StringBuilder("""
                header:
                  dimensions:
                    num_records: 1
                  global_attributes:
                    platform: GRACE C
                    processing_level: 1B
                    title: GRACE-FO Level-1B Thruster Activation Data
                  variables:
                """);
        List<String> columns = new ArrayList<>(List.of("gps_time", "time_frac", "time_ref", "GRACEFO_id"));
        for (String kind : List.of("thrust_count", "on_time", "accum_dur")) {
            for (int k = 1; k <= 14; k++) {
                columns.add(kind + "_" + k);
            }
        }
        columns.add("qualflg");
        columns.forEach(column -> text.append("    - " + column + ":\n        comment: none\n"));
        text.append(
                "# End of YAML header\n" + (START + second) + " 0 G C " + "0 ".repeat(14) + (burn == 0 ? "50 " : "0 ")
                        + "0 ".repeat(11) + (burn + " ").repeat(2) + "0 ".repeat(14) + "00001100\n");
        keys.add("forces.acc-c.thrusters=" + Files.writeString(folder.resolve("THR1B_C.txt"), text));
    }
}
