package cma.itest;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class VerdictTest {
    private static final List<String> SMALL = List.of(
            "span.days=0.5",
            "span.arc=6 h",
            "estimate.degree=4",
            "estimate.iterations=1",
            "simulate.start-error=1e-11",
            "forces.gravity-field.degree=6");

    @TempDir
    static Path mission;

    @TempDir
    Path out;

    @BeforeAll
    static void simulate() {
        Cma.job("simulate", Cma.QUICK_START, mission, SMALL.toArray(String[]::new))
                .json();
    }

    private Cma.Ended run(String command, String... overrides) {
        return Cma.job(command, mission.resolve("job.toml"), out, overrides);
    }

    /** The status, and then each finding's severity and topic. */
    static List<String> verdict(JsonNode summary) {
        List<String> words =
                new ArrayList<>(List.of(summary.at("/verdict/status").asText()));
        for (JsonNode finding : summary.at("/verdict/findings")) {
            assertThat(finding.get("remedy").asText()).isNotBlank();
            words.add(finding.get("severity").asText() + " "
                    + finding.get("topic").asText());
        }
        return words;
    }

    @Test
    void whiteNoiseWithItsSigmasIsGoodAndLacksNoModel() {
        assertThat(verdict(run("run").json())).containsExactly("good");
    }

    @Test
    void exactDataAreGood() {
        String[] exact =
                Stream.concat(SMALL.stream(), Stream.of("simulate.noise=0")).toArray(String[]::new);
        assertThat(verdict(Cma.job("run", Cma.QUICK_START, out, exact).json()))
                .containsExactly("good", "note variance-factor");
    }

    @Test
    void aSigmaTooLargeIsFoundBesideRightOnes() {
        assertThat(verdict(run("run", "observations.kbr.sigma=1 um/s").json()))
                .containsExactly("doubtful", "doubtful variance-factor");
    }

    @Test
    void solveWeighsTheVarianceFactor() {
        run("normals").json();
        assertThat(verdict(Cma.run("solve", out, "--out", out.resolve("a"), "--json")
                        .json()))
                .containsExactly("good");
        assertThat(Cma.run("solve", out, "--out", out.resolve("b"), "--weight", "kbr=1000")
                        .out())
                .startsWith("Verdict: bad");
    }

    @Test
    void lostArcsAreListedAndSaidOnce() throws IOException {
        Cma.Ended ended = run("run", "span.days=1");
        assertThat(verdict(ended.json())).containsExactly("doubtful", "doubtful data-lost");
        assertThat(ended.json().get("warnings").toString()).contains("is skipped");
        assertThat(ended.err()).doesNotContain("is skipped");
        assertThat(Files.readString(out.resolve("report.html"))).doesNotContain("is skipped");
        assertThat(Files.readAllLines(out.resolve("excluded.csv")))
                .startsWith("start,end,seconds,source,treatment,reason")
                .anyMatch(row -> row.matches(".*,2024-01-02T00:00:00,43200[.0]*,arcs,left-out,no positions"));
    }
}
