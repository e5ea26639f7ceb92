package cma.simulation;

import java.util.Random;
import java.util.SplittableRandom;
import java.util.function.DoubleSupplier;

/** Seeded noise, with an independent stream for each use, so that one instrument's options do not change another's. */
record Noise(long seed, double factor) {

    /** Normal values of that sigma, times the factor. */
    DoubleSupplier white(String use, double sigma) {
        Random random = new Random(new SplittableRandom(seed ^ ((long) use.hashCode() << 32)).nextLong());
        return () -> factor * sigma * random.nextGaussian();
    }
}
