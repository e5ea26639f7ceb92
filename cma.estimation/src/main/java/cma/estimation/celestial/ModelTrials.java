package cma.estimation.celestial;

import cma.api.estimation.Parameter;
import cma.api.estimation.Residuals;
import cma.api.gravity.GravityField;
import cma.api.gravity.GravityModel;
import cma.api.job.Job;
import cma.api.job.ObservationTable;
import cma.api.service.InputException;
import cma.api.time.Arc;
import cma.estimation.celestial.data.AprioriValues;
import cma.estimation.celestial.data.ArcData;
import cma.estimation.celestial.orbitfit.OrbitFit;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleFunction;

/**
 * Repeats the orbit fit of one arc in many gravity fields. The orbits are integrated once, in the job's field. Each other
 * field is a small force along them, after which only the linear fit is done again. For use by one thread.
 */
public final class ModelTrials {

    /** In m. Where the orbits move by more, first order is not enough, and they are integrated anew. */
    private static final double LINEAR = 30;

    /** Fields whose quadratures are held at once. */
    private static final int BATCH = 100;

    private final Job job;
    private final Arc arc;
    private final CelestialMechanics.Options options;
    private final List<ObservationTable> tables;
    private final OrbitFit reference;
    private final FieldChanges changes;

    /** Takes the residuals in one field, by table. */
    @FunctionalInterface
    public interface Results {
        void accept(int degree, int order, Map<String, Residuals> residuals);
    }

    /**
     * @param tables the job's, and perhaps further controls
     * @param degree the highest that will be tried
     */
    public ModelTrials(Job job, List<ObservationTable> tables, Arc arc, int degree) {
        if (!(job.estimator().value() instanceof CelestialEstimator estimator)) {
            throw new InputException(
                    job.file() + ": validation fits orbits with the built-in strategy celestial-mechanics, not with "
                            + job.estimator().origin() + ". Remove estimate.strategy.");
        }
        this.job = job;
        this.arc = arc;
        this.tables = tables;
        options = estimator.options();
        reference = OrbitFit.of(
                job,
                ArcData.load(job, tables, arc),
                new AprioriValues(job.aprioriField(), Map.of()),
                options.screening());
        changes = new FieldChanges(job, reference.orbits(), degree);
    }

    /** What is taken off the residuals of the controls in the job's own field. */
    public List<Parameter> controlBiases() {
        return reference.controlBiases();
    }

    /** Fits with a model, in a known tide system, cut off at each of the degrees with each of the orders. Both rise. */
    public void run(GravityModel model, int[] degrees, int[] orders, Results results) {
        int step = Math.max(1, BATCH / orders.length);
        for (int first = 0; first < degrees.length; first += step) {
            int[] some = Arrays.copyOfRange(degrees, first, Math.min(degrees.length, first + step));
            List<List<DoubleFunction<double[]>>> alphas = changes.of(model, some, orders);
            for (int i = 0; i < alphas.size(); i++) {
                int degree = some[i / orders.length];
                int order = orders[i % orders.length];
                results.accept(
                        degree,
                        order,
                        reference.perturbed(alphas.get(i), LINEAR).orElseGet(() -> refit(model, degree, order)));
            }
        }
    }

    private Map<String, Residuals> refit(GravityModel model, int degree, int order) {
        GravityField field = model.at(arc.span().middle());
        return OrbitFit.of(
                        job,
                        ArcData.load(job, tables, arc),
                        new AprioriValues(
                                field.with(field.coefficients().toDegree(degree).toOrder(order)), Map.of()),
                        options.screening())
                .residuals();
    }
}
