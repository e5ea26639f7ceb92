package cma.analysis.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import cma.analysis.html.Page;
import cma.api.estimation.ArcFit;
import cma.api.estimation.Owner;
import cma.api.estimation.Parameter;
import cma.api.estimation.Residuals;
import cma.api.estimation.Sightings;
import cma.api.observation.Equation;
import cma.api.observation.Observations;
import cma.api.observation.Sighting;
import cma.api.observation.Weights;
import cma.api.orbit.Orbits;
import cma.api.parameters.SharedSolution;
import cma.api.report.Report;
import cma.api.report.RunResult;
import cma.api.screening.Exclusion;
import cma.api.time.Arc;
import cma.api.time.Epoch;
import cma.api.time.Span;
import cma.testkit.TestEarth;
import cma.testkit.TestJob;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class StationSectionTest {

    private static final String MARKUP = "</script><b>x";
    private static final Epoch START = TestEarth.EPOCH;

    /** Two used points of one station and a third 181 m off, and one rejected point of another. */
    private record Points(List<Epoch> epochs, List<String> labels) implements Observations {

        @Override
        public void linearize(int index, Orbits orbits, Equation equation) {
            throw new UnsupportedOperationException();
        }

        @Override
        public Weights weights() {
            throw new UnsupportedOperationException();
        }

        @Override
        public Optional<Sighting> sighting(int index, Orbits orbits) {
            return Optional.of(new Sighting(index < 3 ? 2 : -1, 0.5, 0, Math.toRadians(80 - 20 * index)));
        }
    }

    private static ArcFit fit(int day, int tables, double bias, double sigma) {
        Span span = new Span(START.plus(day * Epoch.DAY), START.plus((day + 1) * Epoch.DAY));
        Points points = new Points(
                IntStream.range(0, 4)
                        .mapToObj(i -> span.start().plus(120.0 * i))
                        .toList(),
                List.of("7090", "7090", "7090", MARKUP));
        Map<String, Residuals> residuals = new LinkedHashMap<>();
        Map<String, double[]> statistics = new LinkedHashMap<>();
        List<Parameter> parameters = new ArrayList<>();
        for (int t = 0; t < tables; t++) {
            String table = "sphere-" + t;
            residuals.put(
                    table,
                    new Residuals(
                            List.of("range"),
                            "m",
                            points.epochs(),
                            new double[][] {{0.001, 0.007, 181, 3.2}},
                            new boolean[] {false, false, true, true},
                            points.labels()));
            statistics.putAll(
                    Sightings.statistics(table, points, 0, 4, (satellite, epoch) -> TestJob.lowOrbit(epoch, 0)));
            parameters.add(Parameter.free(table, Owner.ofTable(table), "7090 bias", span)
                    .withValue(bias)
                    .withError(sigma));
        }
        return new ArcFit(new Arc(day, span), residuals, parameters, statistics);
    }

    private static Report report(Set<String> controls, ArcFit... fits) {
        return new HtmlReporter()
                .describe(new RunResult(
                        "laser",
                        new Span(START, START.plus(2 * Epoch.DAY)),
                        "celestial-mechanics",
                        1,
                        fits.length,
                        List.of(fits),
                        controls,
                        TestJob.field(2),
                        Optional.empty(),
                        Optional.empty(),
                        Map.of(),
                        Map.of(
                                "sphere-0",
                                List.of(new Exclusion(
                                        "sphere-0",
                                        new Span(START, START.plus(120)),
                                        Exclusion.Treatment.LEFT_OUT,
                                        "outlier"))),
                        Optional.empty(),
                        SharedSolution.NONE));
    }

    private static <T> List<T> blocks(Report report, int section, Class<T> type) {
        return report.sections().get(section).blocks().stream()
                .filter(type::isInstance)
                .map(type::cast)
                .toList();
    }

    @Test
    void aStationHasItsFiguresOverAllArcs() {
        Report report = report(Set.of(), fit(0, 1, 0.01, 0.003), fit(1, 1, 0.035, 0.004));
        // The bias is (10 / 9 + 35 / 16) / (1 / 9 + 1 / 16) mm, and its sigma 12 / 5 mm.
        assertThat(blocks(report, 1, Report.Table.class).get(0).rows())
                .containsExactly(
                        List.of("7090", "6", "2", "4.0", "5.0", "7.0", "19.0", "2.4", "114.6", "28.6"),
                        List.of(MARKUP, "2", "2", "–", "–", "3200.0", "–", "–", "-57.3", "28.6"));
        assertThat(blocks(report, 1, Report.WorldMap.class).get(0).tracks())
                .extracting(Report.Track::labels)
                .containsExactly(List.of("7090"), List.of(MARKUP));
        assertThat(Page.of(report)).doesNotContain(MARKUP).contains("&lt;/script&gt;&lt;b&gt;x");
    }

    @Test
    void farOutliersDoNotSetTheScale() {
        Report.Plot plot = (Report.Plot) blocks(report(Set.of(), fit(0, 1, 0, 1)), 1, Report.Switch.class)
                .get(1)
                .views()
                .get(0)
                .figure();
        assertThat(plot.title()).endsWith("over elevation, with 2 rejected points off the scale");
        assertThat(plot.curves()).hasSize(1);
        assertThat(plot.curves().get(0).x()).containsExactly(new double[] {60, 80}, within(1e-9));
        assertThat(plot.curves().get(0).y()).containsExactly(new double[] {7, 1}, within(1e-9));
    }

    @Test
    void tenTablesShareOneSection() {
        Report report = report(Set.of(), fit(0, 10, 0.01, 0.003));
        assertThat(report.sections())
                .extracting(Report.Section::title)
                .containsExactly("Verdict", "Stations and residuals", "Arcs");
        assertThat(blocks(report, 1, Report.Listing.class)).hasSize(10);
        assertThat(blocks(report, 2, Report.Table.class).get(0).header()).hasSize(6);
    }

    @Test
    void theBiasOfAnotherControlStandsWithItsResiduals() {
        ArcFit fit = fit(0, 1, 0.0123, Double.NaN);
        Report report = report(Set.of("sphere-0"), new ArcFit(fit.arc(), fit.residuals(), fit.parameters(), Map.of()));
        Report.Table table = blocks(report, 2, Report.Table.class).get(0);
        assertThat(table.header()).startsWith("Bias of the control");
        assertThat(table.rows().get(0)).startsWith("7090 bias").endsWith("12.3 mm");
    }
}
