package cma.analysis.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import cma.api.estimation.ArcFit;
import cma.api.estimation.Residuals;
import cma.api.estimation.Solution;
import cma.api.gravity.GravityField;
import cma.api.gravity.Scale;
import cma.api.gravity.Stokes;
import cma.api.gravity.TideSystem;
import cma.api.report.Report;
import cma.api.report.RunResult;
import cma.api.time.Arc;
import cma.api.time.Epoch;
import cma.api.time.Span;
import cma.testkit.SharedData;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class HtmlReporterTest {
    private static final String MARKUP = "</script><b>{{body}}$1</b>";
    private static final int DEGREE = 20;

    private final HtmlReporter reporter = new HtmlReporter();
    private final Random random = new Random(1);

    private static GravityField field(double offset) {
        Stokes values = new Stokes(DEGREE);
        Stokes sigmas = new Stokes(DEGREE);
        for (int n = 2; n <= DEGREE; n++) {
            values.set(n, 0, 1e-5 / n / n + offset * n, 0);
            sigmas.set(n, 0, 1e-12 * n, 0);
        }
        return new GravityField("start", Scale.STANDARD, TideSystem.ZERO_TIDE, values, Optional.of(sigmas));
    }

    /** A day at 5 s with a gap of an hour and one outlier. */
    private Residuals residuals(Epoch start, List<String> components, String unit, double sigma) {
        List<Epoch> epochs = IntStream.range(0, 17_280)
                .filter(i -> i / 720 != 9)
                .mapToObj(i -> start.plus(5.0 * i))
                .toList();
        double[][] values = components.stream()
                .map(c -> DoubleStream.generate(() -> sigma * random.nextGaussian())
                        .limit(epochs.size())
                        .toArray())
                .toArray(double[][]::new);
        boolean[] rejected = new boolean[epochs.size()];
        values[0][1000] = 12 * sigma;
        rejected[1000] = true;
        return new Residuals(components, unit, epochs, values, rejected);
    }

    private Report report() {
        Epoch start = Epoch.of(LocalDate.of(2014, 1, 15));
        Span day = new Span(start, start.plus(Epoch.DAY));
        Map<String, Residuals> tables = new LinkedHashMap<>();
        tables.put(MARKUP, residuals(start, List.of("radial", "along-track", MARKUP), "m", 0.01));
        tables.put("kbr", residuals(start, List.of("range-rate"), "m/s", 3e-7));
        List<ArcFit> fits = List.of(new ArcFit(new Arc(0, day), tables, List.of(), Map.of()));
        Solution solution = new Solution(
                field(2e-12),
                DEGREE,
                1.02,
                1000,
                Map.of(),
                field(2e-12).sigmas().orElseThrow());
        return reporter.describe(new RunResult(
                "trial",
                day,
                "celestial-mechanics",
                2,
                2,
                fits,
                Set.of("kbr"),
                field(1e-9),
                Optional.of(solution),
                Optional.of(field(0))));
    }

    @Test
    void plotsFieldAndResidualsInSuitableUnits() {
        List<Report.Plot> plots = report().sections().stream()
                .flatMap(section -> section.blocks().stream())
                .filter(Report.Plot.class::isInstance)
                .map(Report.Plot.class::cast)
                .toList();
        assertThat(plots.get(0).curves()).hasSize(5);
        assertThat(plots.get(0).curves().get(4).y()[0]).isCloseTo(4e-12, within(1e-20));
        Report.Plot rate = plots.get(2);
        assertThat(rate.y().label()).isEqualTo("Residual (µm/s)");
        assertThat(DoubleStream.of(rate.curves().get(0).y())
                        .filter(Double::isNaN)
                        .count())
                .isEqualTo(2);
        assertThat(rate.curves().get(1).y()).containsExactly(new double[] {3.6}, within(1e-12));
    }

    @Test
    void writesOnePageInWhichTextStaysText() throws IOException {
        Path file = SharedData.checkout().resolve("cma.analysis/target/sample-report.html");
        try (OutputStream out = Files.newOutputStream(file)) {
            reporter.write(report(), List.of(MARKUP), Map.of("solve", 1.5), Map.of("job", Map.of("name", MARKUP)), out);
        }
        String page = Files.readString(file);
        assertThat(page)
                .contains(
                        "1 of 2 arcs",
                        "truth is 4.00e-11 at degree 20",
                        "kbr (control, not fitted)",
                        "Apache Software Foundation")
                .contains("&lt;/script&gt;&lt;b&gt;{{body}}$1")
                .doesNotContain(MARKUP, "<script src", "<link");
        assertThat(Pattern.compile("<h2>(.*?)</h2>").matcher(page).results().map(heading -> heading.group(1)))
                .containsExactly("Verdict", "Warnings", "Gravity field", "Residuals", "Arcs", "Timings", "Provenance");
        assertThat(Files.size(file)).isLessThan(2_000_000);
    }
}
