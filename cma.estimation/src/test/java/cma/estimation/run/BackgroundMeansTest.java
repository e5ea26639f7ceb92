package cma.estimation.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import cma.api.force.Force;
import cma.api.gravity.Stokes;
import cma.api.time.Epoch;
import cma.api.time.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class BackgroundMeansTest {
    private static final Epoch ZERO = Epoch.ofSeconds(0);

    /** Its C20 is the time in seconds. It has GAA only before second 50. */
    private static final class Ramp implements Force.Potential {
        @Override
        public int degree() {
            return 2;
        }

        @Override
        public Change during(Span span) {
            return (epoch, change) -> change.add(2, 0, epoch.minus(ZERO), 0);
        }

        @Override
        public Map<String, Stokes> means(Span span) {
            Stokes mean = new Stokes(2);
            during(span).addTo(span.middle(), mean);
            return span.end().minus(ZERO) < 50 ? Map.of("GAA", mean, "GAC", mean) : Map.of("GAC", mean);
        }
    }

    @Test
    void weighsArcsByDurationAndLeavesOutWhatSomeLack() {
        List<String> warnings = new ArrayList<>();
        Map<String, Stokes> means = BackgroundMeans.of(
                List.of(new Ramp()),
                List.of(new Span(ZERO, ZERO.plus(30)), new Span(ZERO.plus(90), ZERO.plus(100))),
                warnings::add);
        assertThat(means).containsOnlyKeys("GAC");
        assertThat(means.values())
                .allSatisfy(mean -> assertThat(mean.c(2, 0)).isCloseTo((30 * 15 + 10 * 95) / 40.0, within(1e-12)));
        assertThat(warnings).singleElement().asString().contains("GAA");
    }
}
