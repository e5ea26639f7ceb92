package cma.api.estimation;

import cma.api.data.Dataset;
import cma.api.gravity.GravityField;
import cma.api.service.Keys;
import cma.api.time.Span;
import java.util.LinkedHashMap;
import java.util.Map;

/**
 * Normal equations of Stokes coefficients alone, as a file holds them: N·(x − a priori) = b.
 *
 * @param apriori of at least that degree
 * @param degree degrees 2 to this one are the unknowns, in {@link StokesOrder}
 * @param columns the upper triangle of a {@link NormalEquations} matrix: column j has j + 1 elements, and the last one
 *     holds b and the square sum that the file states, which is NaN if it states none
 * @param observations less the unknowns that were already eliminated
 * @param span of the data
 */
public record FieldNormals(GravityField apriori, int degree, double[][] columns, long observations, Span span)
        implements Dataset {

    @Override
    public Map<String, Object> summary() {
        Map<String, Object> summary = new LinkedHashMap<>();
        summary.put("content", "normal equations");
        summary.put("degree", degree);
        summary.put("unknowns", StokesOrder.count(degree));
        summary.put("observations", observations);
        summary.put("start", span.start().toString());
        summary.put("end", span.end().toString());
        summary.put("gm", apriori.scale().gm());
        summary.put("radius", apriori.scale().radius());
        summary.put("tide-system", Keys.of(apriori.tideSystem()));
        return summary;
    }
}
