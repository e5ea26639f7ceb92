package cma.api.estimation;

import cma.api.gravity.GravityField;
import java.util.Map;

/**
 * All that one pass hands to the next: a plain value that can be stored and sent.
 *
 * @param pass counted from 1
 * @param field the constant field that the pass starts from: at first the a priori model at the middle of the job's span
 * @param values weights, noise models and the like, under names that the strategy chooses
 */
public record PassState(int pass, GravityField field, Map<String, double[]> values) {

    public static PassState first(GravityField field) {
        return new PassState(1, field, Map.of());
    }

    /** The state of the next pass. */
    public PassState next(GravityField improved, Map<String, double[]> others) {
        return new PassState(pass + 1, improved, others);
    }
}
