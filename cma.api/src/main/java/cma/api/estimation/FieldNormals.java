package cma.api.estimation;

import cma.api.data.Dataset;
import cma.api.gravity.GravityField;
import cma.api.gravity.GravityModel;
import cma.api.gravity.TideSystem;
import cma.api.service.Keys;
import cma.api.time.Span;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * Normal equations of Stokes coefficients alone, as a file holds them: N·(x − a priori) = b.
 *
 * @param apriori of at least that degree
 * @param degree degrees 2 to this one are the unknowns, in {@link StokesOrder}
 * @param columns the upper triangle of a {@link NormalEquations} matrix: column j has j + 1 elements, and the last one
 *     holds b and the square sum that the file states, which is NaN if it states none
 * @param observations less the unknowns that were already eliminated
 * @param span of the data
 * @param estimate the solution with its full coefficients, in the conventions of the a priori field. Empty after reading, as
 *     producers differ on what theirs means
 * @param reducedDynamic the tables behind the equations whose positions lean on a gravity model
 * @param permanentTide what the dynamics added to a tide-free C20 in the mean
 */
public record FieldNormals(
        GravityField apriori,
        int degree,
        double[][] columns,
        long observations,
        Span span,
        Optional<GravityModel> estimate,
        List<String> reducedDynamic,
        double permanentTide)
        implements Dataset {

    public FieldNormals {
        reducedDynamic = List.copyOf(reducedDynamic);
    }

    /** With the permanent tide of the IERS Conventions. */
    public FieldNormals(
            GravityField apriori,
            int degree,
            double[][] columns,
            long observations,
            Span span,
            Optional<GravityModel> estimate,
            List<String> reducedDynamic) {
        this(
                apriori,
                degree,
                columns,
                observations,
                span,
                estimate,
                reducedDynamic,
                TideSystem.CONVENTIONAL_PERMANENT_TIDE);
    }

    public FieldNormals(GravityField apriori, int degree, double[][] columns, long observations, Span span) {
        this(apriori, degree, columns, observations, span, Optional.empty(), List.of());
    }

    /** The same equations with what is known of them. */
    public FieldNormals with(Optional<GravityModel> solution, List<String> dependent) {
        return new FieldNormals(apriori, degree, columns, observations, span, solution, dependent, permanentTide);
    }

    public FieldNormals withPermanentTide(double c20) {
        return new FieldNormals(apriori, degree, columns, observations, span, estimate, reducedDynamic, c20);
    }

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
