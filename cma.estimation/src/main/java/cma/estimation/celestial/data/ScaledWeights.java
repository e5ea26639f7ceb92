package cma.estimation.celestial.data;

import cma.api.observation.Weights;
import cma.api.orbit.Orbits;
import java.util.function.IntToDoubleFunction;

/** Weights whose sigmas are multiplied by a factor for each epoch. */
record ScaledWeights(Weights base, IntToDoubleFunction factor) implements Weights {

    @Override
    public int blockEnd(int first) {
        return base.blockEnd(first);
    }

    @Override
    public double[][] root(int[] epochs, Orbits orbits) {
        double[][] root = base.root(epochs, orbits);
        double[][] scaled = new double[root.length][root[0].length];
        int components = root[0].length / epochs.length;
        for (int j = 0; j < root[0].length; j++) {
            double scale = 1 / factor.applyAsDouble(epochs[j / components]);
            for (int i = 0; i < root.length; i++) {
                scaled[i][j] = scale * root[i][j];
            }
        }
        return scaled;
    }
}
