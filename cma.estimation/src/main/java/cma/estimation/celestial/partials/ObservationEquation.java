package cma.estimation.celestial.partials;

import cma.numerics.linear.Vectors;
import java.util.List;
import java.util.function.DoubleFunction;

/**
 * One observation equation, in terms of the coefficients α of the orbits.
 *
 * @param residual observed minus computed, with the current biases taken off
 */
public record ObservationEquation(double residual, List<Term> terms, List<BiasTerm> biases) {

    /** The residual after the orbits have changed by these α(t), by satellite. */
    double after(List<DoubleFunction<double[]>> alphas) {
        double left = residual;
        for (Term term : terms) {
            left -= Vectors.dot(term.sensitivity(), alphas.get(term.satellite()).apply(term.time()));
        }
        return left;
    }

    /**
     * The dependence on one satellite at one time.
     *
     * @param time in seconds since the start of the orbits
     * @param sensitivity the derivatives by that satellite's α
     */
    public record Term(int satellite, double time, double[] sensitivity) {}

    /**
     * @param bias its index among the table's biases
     * @param unknown its index among the arc's unknowns; −1 in a control, whose biases are not among them
     */
    record BiasTerm(int bias, int unknown, double partial) {}
}
