package cma.numerics.algebra;

import cma.api.algebra.Matrix;
import java.nio.FloatBuffer;
import java.util.List;

/** A rank update whose products are formed in single precision, strip by strip, and added up in double. */
final class SingleRankUpdate {

    private static final int STRIP = 384;

    /** Added and taken off again, it rounds what is 1e-15 of the largest element to zero. Denormal products would be slow. */
    private static final float FLUSH = 0x1p-26f;

    private SingleRankUpdate() {}

    static void add(BlasRoutines routines, List<float[]> vectors, Matrix c) {
        int size = Shapes.square(c);
        int count = vectors.size();
        int exponent = Math.getExponent((float)
                vectors.stream().mapToDouble(SingleRankUpdate::largest).max().orElse(0));
        long panelBytes = (long) Float.BYTES * size * count;
        long panel = routines.allocate(size * (count + (long) STRIP) / 2 + 1);
        if (panel == 0) {
            throw new OutOfMemoryError("no room off the heap for " + count + " rows of " + size + " unknowns");
        }
        try {
            float[] column = new float[size];
            float scale = Math.scalb(1f, -exponent);
            for (int k = 0; k < count; k++) {
                scale(vectors.get(k), scale, column);
                floats(routines, panel + (long) Float.BYTES * size * k, size).put(column);
            }
            long strip = panel + panelBytes;
            for (int first = 0; first < size; first += STRIP) {
                int width = Math.min(STRIP, size - first);
                long offset = (long) Float.BYTES * first;
                if (first > 0) {
                    routines.sgemm(first, width, count, panel, panel + offset, strip, size);
                }
                routines.ssyrk(width, count, panel + offset, strip + offset, size);
                addStrip(floats(routines, strip, size * width), Math.scalb(1.0, 2 * exponent), first, width, c);
            }
        } finally {
            routines.free(panel);
        }
    }

    private static void addStrip(FloatBuffer strip, double factor, int first, int width, Matrix c) {
        float[] products = new float[first + width];
        double[] sums = new double[products.length];
        for (int j = 0; j < width; j++) {
            int length = first + j + 1;
            strip.get(j * c.rows(), products, 0, length);
            c.read(0, first + j, sums, 0, length);
            for (int i = 0; i < length; i++) {
                sums[i] += factor * products[i];
            }
            c.write(0, first + j, sums, 0, length);
        }
    }

    private static FloatBuffer floats(BlasRoutines routines, long address, int count) {
        return routines.bytes(address, Float.BYTES * count).asFloatBuffer();
    }

    private static void scale(float[] vector, float scale, float[] scaled) {
        for (int i = 0; i < scaled.length; i++) {
            scaled[i] = (vector[i] * scale + FLUSH) - FLUSH;
        }
    }

    private static float largest(float[] vector) {
        float largest = Float.MIN_NORMAL;
        for (float value : vector) {
            largest = Math.max(largest, Math.abs(value));
        }
        return largest;
    }
}
