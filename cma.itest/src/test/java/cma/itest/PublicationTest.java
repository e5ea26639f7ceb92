package cma.itest;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import cma.testkit.checkout.SharedData;
import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What a run and a solution leave for others to read. */
class PublicationTest {
    private static final String GSM = "GSM-2_2026001-2026001_SIMX_CMA_0004_0600";

    @TempDir
    static Path base;

    @TempDir
    Path out;

    private static Path job;
    private static Path run;

    @BeforeAll
    static void simulate() {
        Cma.job(
                        "simulate",
                        Cma.QUICK_START,
                        base,
                        "span.start=2026-01-01",
                        "span.days=0.25",
                        "estimate.degree=4",
                        "estimate.iterations=1",
                        "simulate.start-error=1e-11",
                        "forces.gravity-field.degree=8")
                .json();
        job = base.resolve("job.toml");
        run = base.resolve("run");
        Cma.job("run", job, run).json();
        Cma.job("normals", job, base.resolve("stored")).json();
    }

    private static List<String> products(Path folder) throws IOException {
        try (Stream<Path> files = Files.list(folder)) {
            return files.map(file -> String.valueOf(file.getFileName()))
                    .filter(name -> name.startsWith("G"))
                    .sorted()
                    .toList();
        }
    }

    private JsonNode json(Object... arguments) {
        return Cma.run(Stream.concat(Stream.of(arguments), Stream.of("--out", out, "--json"))
                        .toArray())
                .json();
    }

    @Test
    void theEstimatedDegreesStandAloneUnderTheMissionsName() throws IOException {
        assertThat(products(run)).containsExactly(GSM, GSM + ".gfc");
        assertThat(Files.readString(run.resolve("report.html"))).contains("SIM_2026-01-01");
        for (String product : products(run)) {
            JsonNode facts = json("inspect", run.resolve(product));
            assertThat(facts.get("name").asText()).isEqualTo("SIM_2026-01-01");
            assertThat(facts.get("degree").intValue()).isEqualTo(4);
            assertThat(Cma.difference(run.resolve(product), run.resolve("field.gfc"), 2, 4))
                    .isLessThan(1e-15);
        }
        Path converted = out.resolve("converted");
        json("convert", run.resolve("field.gfc"), converted, "--format", "level2");
        assertThat(converted).hasSameTextualContentAs(run.resolve(GSM));
    }

    @Test
    void compareAndGridEndAtTheEstimatedDegreeUnlessOneIsNamed() {
        Path field = run.resolve("field.gfc");
        Path start = base.resolve("start.gfc");
        assertThat(json("compare", field, start).get("degrees")).hasSize(3);
        assertThat(json("compare", start, field).get("degrees")).hasSize(3);
        assertThat(json("compare", field, start, "--max-degree", 8).get("degrees"))
                .hasSize(7);
        assertThat(json("compare", field, start, "--min-degree", 7).get("degrees"))
                .hasSize(2);
        assertThat(json("grid", field).get("notes").toString()).contains("Degrees 2 to 4");
        assertThat(json("grid", field, "--max-degree", 8).get("notes").toString())
                .contains("Degrees 2 to 8");
    }

    @Test
    void theMeansAreThoseOfTheRealAod1bAndGoWithTheirField() throws IOException {
        Path file = SharedData.file("data/tides/AOD1B_2026-01-01_degree2_extract_07.asc");
        Cma.job("run", job, out, "forces.aod1b.files=" + file, "output.name=GRACE-FO_2026-01")
                .json();
        for (Map.Entry<String, String> product :
                Map.of("GAA", "atm", "GAB", "ocn", "GAC", "glo", "GAD", "oba").entrySet()) {
            List<Double> c20 = c20(file, product.getValue());
            String row =
                    Files.readAllLines(out.resolve(product.getKey() + "-2_2026001-2026001_GRFO_CMA_0002_0600")).stream()
                            .filter(line -> line.startsWith("GRCOF2    2    0"))
                            .findFirst()
                            .orElseThrow();
            assertThat(Double.parseDouble(row.substring(17, 35)))
                    .isCloseTo((c20.get(0) + 2 * c20.get(1) + c20.get(2)) / 4, within(1e-16));
        }

        Files.writeString(out.resolve("GAC-2_2026001-2026001_mine"), "not CMA's");
        json("solve", base.resolve("stored"), "--degree", 3, "--name", "GRACE_2026-01_low");
        assertThat(products(out))
                .containsExactly(
                        "GAC-2_2026001-2026001_mine",
                        "GSM-2_2026001-2026001_GRAC_CMA-low_0003_0600",
                        "GSM-2_2026001-2026001_GRAC_CMA-low_0003_0600.gfc");
    }

    /** At 0, 3 and 6 h. */
    private static List<Double> c20(Path file, String type) throws IOException {
        List<String> lines = Files.readAllLines(file);
        return IntStream.range(0, lines.size())
                .filter(i -> lines.get(i).endsWith("OF TYPE " + type))
                .mapToObj(i -> Double.valueOf(lines.get(i + 4).strip().split(" +", -1)[2]))
                .toList();
    }

    @Test
    void sinexHoldsTheSolutionAndPassesOnItsWarning() throws IOException {
        json("solve", base.resolve("stored"), "--sinex");
        assertThat(products(out)).containsExactly(GSM, GSM + ".gfc");
        List<String> lines = new ArrayList<>(Files.readAllLines(out.resolve("normals.snx")));
        int first = lines.indexOf("+SOLUTION/ESTIMATE") + 1;
        List<Coefficients> solved = Coefficients.in(out);
        assertThat(solved).hasSize(21);
        for (int k = 0; k < solved.size(); k++) {
            String row = lines.get(first + k);
            assertThat(Double.parseDouble(row.substring(47, 68)))
                    .isCloseTo(solved.get(k).value(), within(1e-18));
            assertThat(Double.parseDouble(row.substring(69, 80)) / solved.get(k).scaledSigma())
                    .isCloseTo(1, within(1e-5));
        }

        lines.add(lines.indexOf("-FILE/COMMENT"), " reduced_dynamic gps-a");
        Path source = Files.write(out.resolve("source.snx"), lines);
        JsonNode again = json("solve", source, "--sinex");
        assertThat(again.get("warnings").toString()).contains("'gps-a' come from a reduced-dynamic orbit");
        assertThat(again.at("/verdict/findings").findValuesAsText("topic")).contains("dependent-positions");
        assertThat(Files.readAllLines(out.resolve("normals.snx"))).contains(" reduced_dynamic gps-a");
    }
}
