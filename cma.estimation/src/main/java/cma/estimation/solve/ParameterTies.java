package cma.estimation.solve;

import cma.api.estimation.ArcEquations;
import cma.api.estimation.Parameter;
import cma.api.estimation.TableEquations;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** Gathers conditions that make parameters depend on others. The first that names a parameter holds. */
public final class ParameterTies {

    /** For each tied parameter, its factors by unknown, where that of the residuals is minus a constant. */
    private final Map<Integer, Map<Integer, Double>> ties = new TreeMap<>();

    private final List<Parameter> parameters;

    public ParameterTies(List<Parameter> parameters) {
        this.parameters = parameters;
    }

    public boolean isTied(int parameter) {
        return ties.containsKey(parameter);
    }

    /** Gives a parameter this correction. */
    public void fix(int parameter, double correction) {
        tieCorrection(parameter, Map.of(SquareRootInformation.RESIDUALS, -correction));
    }

    /** Makes a parameter's correction a combination of others'. */
    public void tieCorrection(int parameter, Map<Integer, Double> others) {
        ties.putIfAbsent(parameter, others);
    }

    /** Makes a parameter's total a combination of others' totals. With none, it becomes zero. */
    public void tieTotal(int parameter, Map<Integer, Double> others) {
        Map<Integer, Double> factors = new TreeMap<>(others);
        factors.put(
                SquareRootInformation.RESIDUALS,
                parameters.get(parameter).value()
                        - others.entrySet().stream()
                                .mapToDouble(other -> other.getValue()
                                        * parameters.get(other.getKey()).value())
                                .sum());
        tieCorrection(parameter, factors);
    }

    public Conditions with(List<TableEquations.Block> priors) {
        Map<Integer, ArcEquations.Link> links = new TreeMap<>();
        for (int parameter : ties.keySet()) {
            Map<Integer, Double> factors = new TreeMap<>();
            expand(parameter, 1, factors);
            links.put(
                    parameter,
                    new ArcEquations.Link(
                            factors.keySet().stream().mapToInt(k -> k).toArray(), new double[][] {
                                factors.values().stream().mapToDouble(f -> f).toArray()
                            }));
        }
        return new Conditions(links, priors);
    }

    private void expand(int unknown, double factor, Map<Integer, Double> sum) {
        Map<Integer, Double> tie = ties.get(unknown);
        if (tie == null) {
            sum.merge(unknown, factor, Double::sum);
        } else {
            tie.forEach((other, share) -> expand(other, factor * share, sum));
        }
    }
}
