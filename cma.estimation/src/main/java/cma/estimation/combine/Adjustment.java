package cma.estimation.combine;

import cma.api.command.Session;
import cma.api.estimation.FieldNormals;
import cma.api.job.Log;
import cma.api.service.InputException;
import cma.estimation.shared.TermConstraints;
import cma.estimation.solve.CoefficientConstraint;
import cma.estimation.solve.Stack;
import cma.estimation.store.EliminationFiles;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;

/** Stacks, constrains and solves, as often as the variance components ask for it, and has the last solution written. */
record Adjustment(Session session, Selection selection, FieldChoice field, SolveOptions options, SolveFolder folder) {
    /** @param normals the stacked equations, if they are asked for */
    private record Solved(Stack.Result result, Optional<FieldNormals> normals) {}

    Stack.Result solve(VarianceComponents components) {
        Map<String, CoefficientConstraint> constraints = field.constraints(selection, options, session);
        try (Stacking stacking = new Stacking(session, selection, options, field.terms())) {
            Solved solved;
            do {
                solved = solve(stacking, constraints, components);
            } while (components.advance(session.log()));
            if (options.changesParameters() && !stacking.metStochasticParameters()) {
                session.log()
                        .warn(
                                "The sources hold no pulses or piecewise accelerations, so the options for their spacing and constraints change nothing.");
            }
            folder.write(solved.result(), solved.normals());
            return solved.result();
        }
    }

    private Solved solve(
            Stacking stacking, Map<String, CoefficientConstraint> constraints, VarianceComponents components) {
        EliminationFiles eliminated =
                new EliminationFiles(session, folder.path().resolve(".cma"), "solve");
        try (Stack stack =
                new Stack(session.algebra(), selection.apriori(), selection.degree(), field.terms(), eliminated)) {
            TermConstraints ofTerms = stack.shared().constraints();
            field.terms()
                    .forEach(term -> ofTerms.weigh(term.table(), components.weight(WeightGroup.ofField(term.table()))));
            stacking.fill(stack, components.sourceWeights());
            Optional<FieldNormals> normals =
                    options.sinex() ? Optional.of(stack.export(folder.label().span())) : Optional.empty();
            Map<WeightGroup, CoefficientConstraint> weighted = new LinkedHashMap<>();
            constraints.forEach((option, constraint) -> {
                WeightGroup group = new WeightGroup(WeightGroup.Kind.CONSTRAINT, option);
                weighted.put(group, constraint.times(components.weight(group)));
            });
            weighted.values().forEach(stack::constrain);
            Stack.Result result = solve(stack, normals);
            if (components.isEstimated()) {
                stacking.redundancies()
                        .forEach((table, redundancy) -> components.observe(
                                WeightGroup.ofSource(table), stack.residualSum(table, redundancy, result.solution())));
                weighted.forEach((group, constraint) -> components.observe(group, constraint.residualSum(result)));
                ofTerms.residualSums().forEach((table, sum) -> components.observe(WeightGroup.ofField(table), sum));
            }
            return new Solved(result, normals);
        } finally {
            eliminated.discard();
        }
    }

    private Stack.Result solve(Stack stack, Optional<FieldNormals> normals) {
        try (Log.Stage stage = session.log().stage("solving", 0)) {
            return stack.solve(field.reference());
        } catch (InputException e) {
            // Equations that have no solution alone can still be combined with others.
            normals.ifPresent(equations -> folder.export(equations, Optional.empty()));
            throw e;
        }
    }
}
