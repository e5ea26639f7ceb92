package cma.analysis.figures;

import cma.api.gravity.GravityField;
import cma.api.gravity.TideSystem;
import cma.api.service.Keys;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;

/**
 * A field restated in the conventions of another.
 *
 * @param steps what was converted, in words
 */
public record Conversion(GravityField field, List<String> steps) {
    /** The tide system stays as it is if either field does not state one, and in a change, which has no permanent tide. */
    public static Conversion of(GravityField field, GravityField target) {
        List<String> steps = new ArrayList<>();
        if (field.scale().gm() != target.scale().gm()) {
            steps.add("GM from " + plain(field.scale().gm() / 1e9) + " to "
                    + plain(target.scale().gm() / 1e9) + " km³/s²");
        }
        if (field.scale().radius() != target.scale().radius()) {
            steps.add("radius from " + plain(field.scale().radius()) + " to "
                    + plain(target.scale().radius()) + " m");
        }
        GravityField converted = field.in(target.scale());
        if (field.tideSystem() != target.tideSystem()
                && !field.isChange()
                && field.tideSystem() != TideSystem.UNKNOWN
                && target.tideSystem() != TideSystem.UNKNOWN) {
            steps.add("tide system from " + Keys.of(field.tideSystem()) + " to " + Keys.of(target.tideSystem()));
            converted = converted.in(target.tideSystem());
        }
        return new Conversion(converted, steps);
    }

    private static String plain(double value) {
        return BigDecimal.valueOf(value).toPlainString();
    }
}
