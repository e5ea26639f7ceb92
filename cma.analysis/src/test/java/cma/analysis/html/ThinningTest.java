package cma.analysis.html;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import org.junit.jupiter.api.Test;

class ThinningTest {
    @Test
    void peaksAndGapsSurvive() {
        double[] values = new Random(1).doubles(500_000).toArray();
        values[123_456] = 9;
        values[123_457] = -9;
        values[400_000] = Double.NaN;
        assertThat(Thinning.keep(values, 3000))
                .hasSizeLessThanOrEqualTo(3000)
                .isSorted()
                .contains(123_456, 123_457, 400_000);
    }
}
