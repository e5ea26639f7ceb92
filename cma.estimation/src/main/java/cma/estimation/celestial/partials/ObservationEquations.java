package cma.estimation.celestial.partials;

import cma.api.estimation.Parameter;
import cma.api.parameters.SharedParameter;
import cma.estimation.celestial.data.ObservationGroup;
import cma.numerics.dynamics.Trajectories;
import cma.numerics.statistics.Spread;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.DoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The observation equations of one table along the current orbits. */
public final class ObservationEquations {

    private static final int TURNS = 100;

    private final ObservationGroup group;

    /** By epoch from the group's first, then by component. */
    private final ObservationEquation[][] rows;

    /** The unknown of each bias, and then of each shared parameter; empty for a control. */
    private final int[] biases;

    ObservationEquations(ObservationGroup group, Trajectories orbits, Unknowns unknowns) {
        this.group = group;
        biases = unknowns.biases(group);
        rows = new ObservationEquation[group.end() - group.first()][];
        Arrays.setAll(rows, i -> EquationCollector.linearize(group, group.first() + i, orbits, biases, unknowns));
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
            Arrays.setAll(changed[i], c -> epoch[c].withResidual(epoch[c].after(alphas)));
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

    /**
     * What is left after a correction, by component and then by epoch. A control's biases are fitted on the spot and taken
     * off, unless it is tracked from the ground: a station's offset is what such a control is to show.
     */
    public double[][] residuals(Correction correction) {
        return residuals(correction, new HashMap<>());
    }

    /** What {@link #residuals} takes off a control, with no formal errors. A shared offset has its a priori value in it. */
    public List<Parameter> controlBiases(Correction correction) {
        Map<Integer, Double> removed = new TreeMap<>();
        residuals(correction, removed);
        BitSet observed = new BitSet();
        forEachBiasTerm((c, i, term) -> observed.set(term.bias()));
        List<Parameter> all = Unknowns.biasParameters(group);
        return removed.entrySet().stream()
                .filter(bias -> observed.get(bias.getKey()))
                .map(bias -> {
                    Parameter parameter = all.get(bias.getKey());
                    double apriori =
                            parameter.shared().map(SharedParameter::apriori).orElse(0.0);
                    return parameter.withValue(apriori + bias.getValue()).withShared(Optional.empty());
                })
                .toList();
    }

    /** @param removed gets what is taken off, by index of bias */
    private double[][] residuals(Correction correction, Map<Integer, Double> removed) {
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
        if (group.table().control() && group.isTrackedFromGround()) {
            return residuals;
        }
        if (biases.length == 0 && !group.observations().biases().isEmpty()) {
            // Biases and clocks take up each other's part, so they are fitted in turn.
            for (int round = group.observations().sharesClock() ? TURNS : 1; round > 0; round--) {
                double[] values = removeBiases(residuals);
                IntStream.range(0, values.length).forEach(b -> removed.merge(b, values[b], Double::sum));
                group.removeClock(residuals, correction.orbits());
            }
        }
        if (group.table().control()) {
            removed.putAll(removeSharedOffsets(residuals));
        }
        return residuals;
    }

    /** Fits each bias on its own and in spite of outliers, takes it off the residuals, and returns the values. */
    public double[] removeBiases(double[][] residuals) {
        List<DoubleStream.Builder> estimates = Stream.generate(DoubleStream::builder)
                .limit(group.observations().biases().size())
                .toList();
        forEachBiasTerm((c, i, term) -> {
            if (term.bias() < estimates.size()) {
                estimates.get(term.bias()).add(residuals[c][i] / term.partial());
            }
        });
        double[] sums = estimates.stream()
                .mapToDouble(values -> Spread.trimmedMean(values.build().toArray()))
                .toArray();
        forEachBiasTerm(
                (c, i, term) -> residuals[c][i] -= term.bias() < sums.length ? term.partial() * sums[term.bias()] : 0);
        return sums;
    }

    /** The same for the shared parameters that are plain offsets, such as a range's bias. The values are by index of bias. */
    public Map<Integer, Double> removeSharedOffsets(double[][] residuals) {
        int first = group.observations().biases().size();
        Map<Integer, Double> offsets = new HashMap<>();
        for (int bias : IntStream.range(
                        first, first + group.observations().sharedParameters().size())
                .toArray()) {
            DoubleStream.Builder estimates = DoubleStream.builder();
            forEachBiasTerm((c, i, term) -> {
                if (term.bias() == bias) {
                    estimates.add(term.partial() == 1 ? residuals[c][i] : Double.NaN);
                }
            });
            double[] values = estimates.build().toArray();
            if (values.length > 0 && Arrays.stream(values).noneMatch(Double::isNaN)) {
                double offset = Spread.trimmedMean(values);
                offsets.put(bias, offset);
                forEachBiasTerm((c, i, term) -> residuals[c][i] -= term.bias() == bias ? offset : 0);
            }
        }
        return offsets;
    }

    /** Whether some row depends on the field other than through the orbits. */
    public boolean observesField() {
        return Stream.of(rows).flatMap(Stream::of).anyMatch(row -> !row.field().isEmpty());
    }

    /** Marks the unknowns of the biases that a used epoch depends on. */
    public void markObservedBiases(BitSet observed) {
        forEachBiasTerm((c, i, term) -> {
            if (term.unknown() >= 0 && group.isUsed(group.first() + i)) {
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
}
