package cma.gnss.kinematic;

import cma.api.observation.Equation;
import cma.api.time.Epoch;
import java.util.ArrayList;
import java.util.List;
import org.hipparchus.geometry.euclidean.threed.Vector3D;

/** One observation equation of a position, as an observable states it. */
final class PositionEquation implements Equation {
    /** @param unknown the index of a bias among those of all tables */
    record Term(int unknown, double partial) {}

    final int table;
    final int index;
    final double weight;
    final List<Term> biases = new ArrayList<>(1);
    double residual;
    Vector3D byPosition = Vector3D.ZERO;

    private final int[] unknownOfBias;

    /** @param index among the table's epochs */
    PositionEquation(int table, int index, double weight, int[] unknownOfBias) {
        this.table = table;
        this.index = index;
        this.weight = weight;
        this.unknownOfBias = unknownOfBias;
    }

    @Override
    public void residual(int component, double observedMinusComputed) {
        residual += observedMinusComputed;
    }

    @Override
    public void partial(int component, String satellite, Epoch epoch, Vector3D position, Vector3D velocity) {
        byPosition = byPosition.add(position);
    }

    @Override
    public void bias(int component, int bias, double partial) {
        biases.add(new Term(unknownOfBias[bias], partial));
    }

    /** What is left after a change of position, with these biases. */
    double left(Vector3D shift, double[] values) {
        double left = residual - byPosition.dotProduct(shift);
        for (Term term : biases) {
            left -= term.partial * values[term.unknown];
        }
        return left;
    }
}
