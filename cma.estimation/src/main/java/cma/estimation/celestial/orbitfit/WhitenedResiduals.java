package cma.estimation.celestial.orbitfit;

import cma.api.estimation.ArcEquations;
import cma.api.estimation.Parameter;
import cma.api.estimation.TableEquations;
import cma.api.job.Job;
import cma.api.time.Arc;
import cma.estimation.celestial.data.ObservationGroup;
import cma.estimation.celestial.equations.Normals;
import cma.estimation.celestial.partials.Linearization;
import cma.estimation.celestial.partials.WeightedLeg;
import cma.numerics.linear.Vectors;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/**
 * The residuals of an arc's linear fit in units of their sigmas, beside those that the same fit leaves of random signs.
 * The expected square of the latter is the redundancy, in any part of the rows and at any frequency (Hutchinson 1990;
 * Koch and Kusche 2002). So it tells what the parameters absorb. The signs are the same in each pass, so that passes can settle.
 *
 * @param tables in the order of the fitted groups
 * @param constraints for the fit and then each probe, each parameter over its sigma; zero for a free one
 */
public record WhitenedResiduals(List<Table> tables, double[][] constraints) {

    /**
     * @param epochs for each row, the index of its epoch
     * @param values for the fit and then each probe, by row
     */
    public record Table(ObservationGroup group, int[] epochs, double[][] values) {}

    static WhitenedResiduals of(
            Job job,
            Arc arc,
            Linearization linearization,
            List<ObservationGroup> groups,
            UnaryOperator<Parameter> treated,
            int probes) {
        List<Parameter> parameters =
                Normals.parameters(linearization, groups).stream().map(treated).toList();
        ProbedFit fit = new ProbedFit(parameters, probes, new Random(1 + arc.index()));
        List<List<TableEquations.Block>> blocks = new ArrayList<>();
        List<int[]> epochs = new ArrayList<>();
        for (ObservationGroup group : groups) {
            List<TableEquations.Block> own = new ArrayList<>();
            IntStream.Builder indices = IntStream.builder();
            for (WeightedLeg.Sequence legs = new WeightedLeg.Sequence(job.algebra(), linearization, group);
                    legs.hasNext(); ) {
                WeightedLeg leg = legs.next();
                own.add(fit.probed(leg.design().unknowns(), leg.design().rows()));
                leg.own().epochs().forEach(indices);
            }
            blocks.add(own);
            epochs.add(indices.build().toArray());
        }
        List<TableEquations.Block> constraints =
                IntStream.range(0, parameters.size()).mapToObj(fit::constraint).toList();
        try (ArcEquations links = Normals.withoutField(job, arc, linearization, List.of())) {
            double[][] values = fit.solve(
                    job.algebra(), links, blocks.stream().flatMap(List::stream).toList(), constraints);
            return new WhitenedResiduals(
                    IntStream.range(0, groups.size())
                            .mapToObj(t -> new Table(groups.get(t), epochs.get(t), fit.left(blocks.get(t), values)))
                            .toList(),
                    fit.left(constraints, values));
        }
    }

    /** These probes, beside what the residuals of another fit differ from this one's by. */
    public WhitenedResiduals changedTo(WhitenedResiduals other) {
        return new WhitenedResiduals(
                IntStream.range(0, tables.size())
                        .mapToObj(t -> new Table(
                                tables.get(t).group,
                                tables.get(t).epochs,
                                difference(tables.get(t).values, other.tables.get(t).values[0])))
                        .toList(),
                difference(constraints, other.constraints[0]));
    }

    private static double[][] difference(double[][] values, double[] other) {
        double[][] changed = values.clone();
        changed[0] = other.clone();
        Vectors.add(changed[0], -1, values[0]);
        return changed;
    }
}
