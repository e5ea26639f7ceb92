package cma.api.estimation;

import cma.api.gravity.GravityField;
import cma.api.orbit.Orbit;
import cma.api.orbit.OrbitCovariance;
import cma.api.time.Arc;
import cma.api.verdict.Finding;
import java.util.List;
import java.util.Optional;
import org.osgi.annotation.versioning.ConsumerType;

/**
 * The three steps of a strategy for one job. The platform runs them in passes: {@link #normals} for all arcs, then it
 * stacks and solves, then {@link #residuals} for all arcs, then {@link #next}. A job without {@code [estimate]} leaves
 * out the first step and the solving.
 *
 * <p>No step knows of threads or resuming. The first two run for several arcs at once, so each must depend on its
 * arguments and the job alone. They get only arcs in which every satellite has positions.
 */
@ConsumerType
public interface Estimator {
    /**
     * Followed by a table's name, the statistic of an {@link ArcFit} from which the verdict judges that table's weights: its
     * residuals times the root of the weight matrix, epoch by epoch with all components, and NaN where none was used.
     */
    String WEIGHTED_RESIDUALS = "weighted-residuals/";

    /**
     * What {@link #residuals} finds.
     *
     * @param orbits the final ones in the Earth-fixed frame, if the strategy makes any
     * @param covariances of those orbits across epochs, if they were asked for
     */
    record Outcome(ArcFit fit, List<Orbit> orbits, List<OrbitCovariance> covariances) {
        public Outcome(ArcFit fit, List<Orbit> orbits) {
            this(fit, orbits, List.of());
        }
    }

    /**
     * A pass that only prepares weights or a noise model for later ones.
     *
     * @param degree up to which it estimates
     * @param arcs how many it needs at most; they are spread over the span
     * @param keepsField whether only the residuals are found anew, in the field of the trial before
     */
    record Trial(int degree, int arcs, boolean keepsField) {

        /** With a field of its own. */
        public Trial(int degree, int arcs) {
            this(degree, arcs, false);
        }
    }

    /** Whether a pass is a trial. A command that makes one pass runs the trials before it. A trial is never the last pass. */
    default Optional<Trial> trial(PassState state) {
        return Optional.empty();
    }

    /** The normal equations of an arc, linearized at the state's field, for degrees 2 to {@code degree}. */
    ArcEquations normals(Arc arc, PassState state, int degree);

    /** The same for a caller that only adds the tables up. They may then come as one, which takes less memory. */
    default ArcEquations summedNormals(Arc arc, PassState state, int degree) {
        return normals(arc, state, degree);
    }

    /** The same for a caller that only stores them. A table may then have {@link TableEquations#apart()} rows, which are smaller. */
    default ArcEquations storedNormals(Arc arc, PassState state, int degree) {
        return normals(arc, state, degree);
    }

    /** Fits the arc to the field that the pass arrived at. */
    Outcome residuals(Arc arc, PassState state, GravityField field);

    /** The state of the next pass, or empty to end. */
    Optional<PassState> next(PassState state, GravityField field, List<ArcFit> fits);

    /** How many passes it expects to ask for after this one, whatever the job's least number. Only the time left rests on it. */
    default int likelyPassesAfter(PassState state) {
        return 0;
    }

    /**
     * What only the strategy can know against the result, such as weights that did not settle.
     *
     * @param fits those of the last pass, whose state this is; none if only its normal equations were made
     */
    default List<Finding> findings(PassState state, List<ArcFit> fits) {
        return List.of();
    }
}
