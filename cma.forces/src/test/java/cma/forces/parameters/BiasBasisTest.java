package cma.forces.parameters;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import cma.api.time.Epoch;
import cma.api.time.Span;
import cma.testkit.TestEarth;
import java.util.List;
import org.junit.jupiter.api.Test;

class BiasBasisTest {
    private static final Span DAY = new Span(TestEarth.EPOCH, TestEarth.EPOCH.plus(Epoch.DAY));

    @Test
    void cubicSplinesHaveTheirTextbookValues() {
        List<BiasBasis.Term> splines = BiasBasis.splines(3, 6 * 3600, DAY);
        assertThat(splines).hasSize(7);
        assertThat(valuesAt(splines, 6)).containsExactly(new double[] {1 / 6.0, 4 / 6.0, 1 / 6.0, 0}, within(1e-15));
        assertThat(valuesAt(splines, 21))
                .containsExactly(new double[] {1 / 48.0, 23 / 48.0, 23 / 48.0, 1 / 48.0}, within(1e-15));
        assertThat(valuesAt(BiasBasis.splines(0, 5 * 3600, DAY), 23)).containsExactly(1);
    }

    private static double[] valuesAt(List<BiasBasis.Term> terms, double hour) {
        Epoch epoch = DAY.start().plus(3600 * hour);
        return terms.stream()
                .filter(term -> term.span().contains(epoch))
                .mapToDouble(term -> term.value().applyAsDouble(epoch))
                .toArray();
    }
}
