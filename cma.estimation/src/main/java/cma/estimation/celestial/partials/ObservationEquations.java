package cma.estimation.celestial.partials;

import cma.api.job.Blame;
import cma.api.observation.Equation;
import cma.api.time.Epoch;
import cma.estimation.celestial.data.ObservationGroup;
import cma.numerics.dynamics.Trajectories;
import cma.numerics.statistics.Spread;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.hipparchus.geometry.euclidean.threed.Vector3D;

/** The observation equations of one table along the current orbits. */
public final class ObservationEquations {

    private static final int TURNS = 100;

    private final ObservationGroup group;

    /** By epoch from the group's first, then by component. */
    private final ObservationEquation[][] rows;

    /** The unknown of each bias; empty for a control. */
    private final int[] biases;

    ObservationEquations(ObservationGroup group, Trajectories orbits, Unknowns unknowns) {
        this.group = group;
        biases = unknowns.biases(group);
        rows = new ObservationEquation[group.end() - group.first()][];
        Arrays.setAll(rows, i -> linearize(group.first() + i, orbits, unknowns));
    }

    private ObservationEquations(ObservationGroup group, ObservationEquation[][] rows, int[] biases) {
        this.group = group;
        this.rows = rows;
        this.biases = biases;
    }

    /** The same partials, with the residuals of orbits that are changed by these α(t). */
    ObservationEquations perturbed(List<DoubleFunction<double[]>> alphas) {
        ObservationEquation[][] changed = new ObservationEquation[rows.length][group.components()];
        for (int i = 0; i < rows.length; i++) {
            ObservationEquation[] epoch = rows[i];
            Arrays.setAll(
                    changed[i],
                    c -> new ObservationEquation(epoch[c].after(alphas), epoch[c].terms(), epoch[c].biases()));
        }
        return new ObservationEquations(group, changed, biases);
    }

    /** The same partials, with something added to the observations, by component and then by epoch. */
    public ObservationEquations plus(double[][] added) {
        ObservationEquation[][] changed = new ObservationEquation[rows.length][group.components()];
        for (int i = 0; i < rows.length; i++) {
            for (int c = 0; c < added.length; c++) {
                changed[i][c] = new ObservationEquation(
                        rows[i][c].residual() + added[c][i], rows[i][c].terms(), rows[i][c].biases());
            }
        }
        return new ObservationEquations(group, changed, biases);
    }

    ObservationGroup group() {
        return group;
    }

    ObservationEquation[] at(int epoch) {
        return rows[epoch - group.first()];
    }

    public int unknownOfBias(int bias) {
        return biases[bias];
    }

    /** What is left after a correction, by component and then by epoch. A control's biases are fitted on the spot. */
    public double[][] residuals(Correction correction) {
        double[][] residuals = new double[group.components()][rows.length];
        for (int i = 0; i < rows.length; i++) {
            for (int c = 0; c < residuals.length; c++) {
                double left = rows[i][c].after(correction.alphas());
                for (ObservationEquation.BiasTerm term : rows[i][c].biases()) {
                    left -= term.unknown() < 0 ? 0 : term.partial() * correction.values()[term.unknown()];
                }
                residuals[c][i] = left;
            }
        }
        group.removeClock(residuals, correction.orbits());
        if (biases.length == 0 && !group.observations().biases().isEmpty()) {
            // Biases and clocks take up each other's part, so they are fitted in turn.
            for (int round = group.observations().sharesClock() ? TURNS : 1; round > 0; round--) {
                removeBiases(residuals);
                group.removeClock(residuals, correction.orbits());
            }
        }
        return residuals;
    }

    /** Fits each bias on its own and in spite of outliers, takes it off the residuals, and returns the values. */
    public double[] removeBiases(double[][] residuals) {
        List<DoubleStream.Builder> estimates = Stream.generate(DoubleStream::builder)
                .limit(group.observations().biases().size())
                .toList();
        forEachBiasTerm((c, i, term) -> estimates.get(term.bias()).add(residuals[c][i] / term.partial()));
        double[] sums = estimates.stream()
                .mapToDouble(values -> Spread.trimmedMean(values.build().toArray()))
                .toArray();
        forEachBiasTerm((c, i, term) -> residuals[c][i] -= term.partial() * sums[term.bias()]);
        return sums;
    }

    /** Marks the unknowns of the biases that a used epoch depends on. */
    public void markObservedBiases(BitSet observed) {
        forEachBiasTerm((c, i, term) -> {
            if (group.isUsed(group.first() + i)) {
                observed.set(term.unknown());
            }
        });
    }

    @FunctionalInterface
    private interface BiasVisitor {
        void visit(int component, int epoch, ObservationEquation.BiasTerm term);
    }

    private void forEachBiasTerm(BiasVisitor visitor) {
        for (int i = 0; i < rows.length; i++) {
            for (int c = 0; c < rows[i].length; c++) {
                for (ObservationEquation.BiasTerm term : rows[i][c].biases()) {
                    visitor.visit(c, i, term);
                }
            }
        }
    }

    private ObservationEquation[] linearize(int index, Trajectories orbits, Unknowns unknowns) {
        double[] residuals = new double[group.components()];
        List<List<ObservationEquation.Term>> terms = Stream.<List<ObservationEquation.Term>>generate(ArrayList::new)
                .limit(residuals.length)
                .toList();
        List<List<ObservationEquation.BiasTerm>> biasTerms = Stream.<List<ObservationEquation.BiasTerm>>generate(
                        ArrayList::new)
                .limit(residuals.length)
                .toList();
        Equation equation = new Equation() {
            @Override
            public void residual(int component, double observedMinusComputed) {
                residuals[component] += observedMinusComputed;
            }

            @Override
            public void partial(
                    int component, String satellite, Epoch epoch, Vector3D byPosition, Vector3D byVelocity) {
                int s = orbits.satellites().indexOf(satellite);
                double t = epoch.minus(orbits.span().start());
                terms.get(component)
                        .add(new ObservationEquation.Term(
                                s, t, orbits.transition(s, t).sensitivity(byPosition, byVelocity)));
            }

            @Override
            public void bias(int component, int bias, double partial) {
                biasTerms
                        .get(component)
                        .add(new ObservationEquation.BiasTerm(bias, biases.length == 0 ? -1 : biases[bias], partial));
                residuals[component] -= biases.length == 0 ? 0 : partial * unknowns.value(biases[bias]);
            }
        };
        Epoch epoch = group.observations().epochs().get(index);
        Blame.on(group.table().bound(), epoch, () -> {
            group.observations().linearize(index, orbits, equation);
            return equation;
        });
        ObservationEquation[] made = new ObservationEquation[residuals.length];
        for (int c = 0; c < made.length; c++) {
            made[c] = new ObservationEquation(residuals[c], List.copyOf(terms.get(c)), List.copyOf(biasTerms.get(c)));
            double check = residuals[c];
            for (ObservationEquation.Term term : made[c].terms()) {
                check += term.sensitivity()[3];
            }
            if (!Double.isFinite(check)) {
                throw Blame.notFinite(group.table().bound(), epoch);
            }
        }
        return made;
    }
}
