package cma.estimation.run;

import cma.api.algebra.Matrix;
import cma.api.estimation.ArcEquations;
import cma.api.estimation.Estimator;
import cma.api.estimation.PassState;
import cma.api.gravity.GravityField;
import cma.api.job.ArcTask;
import cma.api.job.BadArcs;
import cma.api.job.Blame;
import cma.api.job.Job;
import cma.api.job.Log;
import cma.api.job.Term;
import cma.api.parameters.FieldTerm;
import cma.api.time.Arc;
import cma.estimation.shared.SharedColumns;
import cma.estimation.solve.Conditions;
import cma.estimation.solve.Elimination;
import cma.estimation.solve.ReducedEquations;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** A strategy's steps on one arc, as tasks. */
final class Steps {
    /** The name of the whole normal matrix in a sum. That of a table's part is the table's, which is never blank. */
    static final String WHOLE = "";

    private Steps() {}

    /** What is not added up among an arc's reduced normal equations. */
    record Receipt(long observations, SharedColumns shared) {}

    /** The reduced normal equations. */
    record Reduce(PassState state, int degree, boolean contributions, boolean trial)
            implements ArcTask<Term<BadArcs.Attempt<Receipt>>> {

        /** A trial has no terms that change with time. */
        List<FieldTerm> terms(Job job) {
            return job.fieldTerms().stream()
                    .filter(term -> !trial || term.isStatic())
                    .toList();
        }

        @Override
        public Term<BadArcs.Attempt<Receipt>> run(Job job, Arc arc) {
            BadArcs.Attempt<Elimination> attempt = BadArcs.Attempt.of(
                    arc,
                    () -> new Elimination(
                            job.algebra(),
                            normals(job, arc, state, degree, contributions),
                            Conditions.NONE,
                            contributions));
            Map<String, Matrix> triangles = new LinkedHashMap<>();
            BadArcs.Attempt<Receipt> receipt = attempt.map(elimination -> {
                ReducedEquations reduced = elimination.reduced(terms(job), state.shared());
                triangles.put(WHOLE, reduced.field().matrix());
                triangles.putAll(reduced.parts());
                return new Receipt(reduced.field().observations(), reduced.shared());
            });
            return new Term<>(triangles, receipt, () -> attempt.result().ifPresent(Elimination::close));
        }
    }

    record Fit(PassState state, GravityField field) implements ArcTask<Estimator.Outcome> {
        @Override
        public Estimator.Outcome run(Job job, Arc arc) {
            return Blame.on(
                    job.estimator(),
                    arc.span().start(),
                    () -> job.estimator().value().residuals(arc, state, field));
        }
    }

    static ArcEquations storedNormals(Job job, Arc arc, PassState state, int degree) {
        return Blame.on(
                job.estimator(),
                arc.span().start(),
                () -> job.estimator().value().storedNormals(arc, state, degree));
    }

    private static ArcEquations normals(Job job, Arc arc, PassState state, int degree, boolean tablesApart) {
        Estimator estimator = job.estimator().value();
        return Blame.on(
                job.estimator(),
                arc.span().start(),
                () -> tablesApart
                        ? estimator.normals(arc, state, degree)
                        : estimator.summedNormals(arc, state, degree));
    }

    static void noteKept(Log log, PassState state, String what, int kept, int all) {
        if (kept > 0) {
            log.note("Pass " + state.pass() + ": the " + what + " of " + kept + " of " + all
                    + " arcs are kept from an earlier run");
        }
    }
}
