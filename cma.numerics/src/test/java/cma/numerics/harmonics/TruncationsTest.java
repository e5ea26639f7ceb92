package cma.numerics.harmonics;

import static org.assertj.core.api.Assertions.assertThat;

import cma.api.gravity.Scale;
import cma.api.gravity.Stokes;
import cma.testkit.TestJob;
import java.util.List;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.junit.jupiter.api.Test;

class TruncationsTest {
    @Test
    void eachMatchesTheSeriesThatWasCutOffBeforehand() {
        Stokes field = TestJob.field(40).coefficients();
        int[] degrees = {2, 17, 30};
        Vector3D position = new Vector3D(3e6, -4e6, 4.7e6);
        for (int[] orders : List.of(new int[] {0, 5, 20}, new int[] {360})) {
            Vector3D[] all = new Truncations(degrees, orders).accelerations(Scale.STANDARD, field, position);
            for (int i = 0; i < all.length; i++) {
                Stokes cut = field.toDegree(degrees[i / orders.length]).toOrder(orders[i % orders.length]);
                assertThat(all[i].distance(new FieldEvaluator(40).acceleration(Scale.STANDARD, cut, position)))
                        .isLessThan(1e-14);
            }
        }
    }
}
