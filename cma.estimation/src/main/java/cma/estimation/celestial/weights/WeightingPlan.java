package cma.estimation.celestial.weights;

import cma.api.estimation.ArcFit;
import cma.api.estimation.Estimator;
import cma.api.job.Job;
import cma.api.job.ObservationTable;
import cma.api.parameters.FieldTerm;
import cma.api.time.Epoch;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;

/**
 * The passes that estimate a {@link StochasticModel}. Trials on a few days come first, and leave two
 * of the allowed passes for the full degree. The second of those is made only if the first one's residuals ask for it.
 *
 * @param mostPasses after which the model stays as it is
 * @param values those of the pass's state
 */
public record WeightingPlan(
        Job job, boolean varianceComponents, boolean noiseModel, int mostPasses, Map<String, double[]> values) {

    private static final String PROGRESS = "passes";

    /**
     * @param passes all so far
     * @param full those at the full degree
     * @param unsettled how many variances the last one still changed
     */
    private record Progress(int passes, int full, boolean trialsOver, int unsettled) {
        static Progress of(double[] stored) {
            return new Progress((int) stored[0], (int) stored[1], stored[2] != 0, (int) stored[3]);
        }

        double[] toArray() {
            return new double[] {passes, full, trialsOver ? 1 : 0, unsettled};
        }
    }

    /** The first trial only finds the size of things. In the later ones, mass signal above their degree would count as noise. */
    private static final int FIRST_DEGREE = 30;

    private static final int TRIAL_DEGREE = 60;
    private static final int FIRST_DAYS = 4;
    private static final int TRIAL_DAYS = 10;

    /** Changes of a variance's logarithm that count as none. A weight that is off by d costs about d²/8 of the accuracy. */
    private static final double SETTLED_IN_TRIALS = 0.2;

    private static final double SETTLED = 0.5;

    public boolean isAsked() {
        return varianceComponents
                || job.observations().stream().anyMatch(table -> !table.control() && modelsNoise(table));
    }

    public Optional<Estimator.Trial> trial() {
        return job.estimate()
                .filter(estimate -> isAsked() && !progress().trialsOver())
                .map(estimate -> {
                    int arcs = (int) Math.min(
                            job.arcs().size(),
                            Math.ceil((isFirst() ? FIRST_DAYS : TRIAL_DAYS)
                                    * Epoch.DAY
                                    / job.arcs().get(0).span().duration()));
                    // The second trial's field is fitted to the same days, with nearly the same weights.
                    return new Estimator.Trial(
                            Math.min(isFirst() ? FIRST_DEGREE : TRIAL_DEGREE, estimate.degree()),
                            arcs,
                            progress().passes() == 2 && arcs < job.arcs().size());
                });
    }

    /** The values of the next pass, or empty to end. */
    public Optional<Map<String, double[]>> next(List<ArcFit> fits) {
        int passes = progress().passes() + 1;
        int full = progress().full() + (trial().filter(trial -> !isWhole(trial)).isPresent() ? 0 : 1);
        boolean more = full < job.estimate().map(Job.Estimate::iterations).orElse(1);
        boolean learns = trial().isPresent() || (passes < mostPasses && learnsInFullPasses());
        boolean settled = changes(fits).isEmpty();
        if (trial().isEmpty() && !more && !(learns && (isFirst() || !settled))) {
            return Optional.empty();
        }
        boolean trialsOver = trial().isEmpty() || passes >= mostPasses - 2 || (passes > 1 && settled);
        Map<String, double[]> next =
                new TreeMap<>(learns ? model().updated(statistics(fits)).values() : model().values());
        int unsettled = learns
                ? model().changes(statistics(fits), SETTLED).size()
                : progress().unsettled();
        next.put(PROGRESS, new Progress(passes, full, trialsOver, unsettled).toArray());
        return Optional.of(next);
    }

    /** The components that the residuals of this pass would still change. */
    public List<String> changes(List<ArcFit> fits) {
        return trial().isPresent() || learnsInFullPasses()
                ? model().changes(statistics(fits), trial().isPresent() ? SETTLED_IN_TRIALS : SETTLED)
                : List.of();
    }

    /** How many variances the last trial still changed, if no residuals of this pass can tell whether they have settled since. */
    public int unsettledInTrials(List<ArcFit> fits) {
        return fits.isEmpty() || !learnsInFullPasses() ? progress().unsettled() : 0;
    }

    public int likelyPassesAfter() {
        return isAsked() && (trial().isPresent() || isFirst()) ? 1 : 0;
    }

    boolean modelsNoise(ObservationTable table) {
        return noiseModel || table.noiseModel();
    }

    StochasticModel model() {
        Map<String, double[]> own = new TreeMap<>(values);
        own.remove(PROGRESS);
        return new StochasticModel(own);
    }

    /** Whether no residuals have been seen. */
    boolean isFirst() {
        return values.isEmpty();
    }

    /** How often an arc improves a model of its own. The later passes pool one step, which is free of small samples' bias. */
    int stepsInArc() {
        return isFirst() ? 3 : progress().passes() == 1 && trial().isPresent() ? 1 : 0;
    }

    /** By degree, a share of the field's unknowns for each arc of this pass. */
    double[] fieldUnknowns(double share) {
        int degree = trial().map(Estimator.Trial::degree)
                .or(() -> job.estimate().map(Job.Estimate::degree))
                .orElse(0);
        int arcs = trial().map(Estimator.Trial::arcs).orElse(job.arcs().size());
        return IntStream.rangeClosed(0, degree)
                .mapToDouble(n -> n < 2 ? 0 : share * (2 * n + 1) / arcs)
                .toArray();
    }

    /** Field terms that change with time take noise out of the residuals by an amount that an arc cannot know. Trials have none. */
    private boolean learnsInFullPasses() {
        return job.fieldTerms().stream().allMatch(FieldTerm::isStatic);
    }

    private boolean isWhole(Estimator.Trial trial) {
        return trial.degree() == job.estimate().orElseThrow().degree()
                && trial.arcs() == job.arcs().size()
                && learnsInFullPasses();
    }

    /** The weights that release 1.0.0 stored have no count, and need no trials. */
    private Progress progress() {
        return Optional.ofNullable(values.get(PROGRESS)).map(Progress::of).orElse(new Progress(0, 0, !isFirst(), 0));
    }

    private static List<Map<String, double[]>> statistics(List<ArcFit> fits) {
        return fits.stream().map(ArcFit::statistics).toList();
    }
}
