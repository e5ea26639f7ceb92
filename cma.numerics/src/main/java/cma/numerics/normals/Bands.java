package cma.numerics.normals;

import cma.api.algebra.Matrix;
import cma.api.estimation.StokesOrder;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/**
 * The Stokes coefficients in a few bands of degrees, with what a window of rows needs to be compressed. Immutable.
 *
 * <p>A column of degree n has about n cycles per revolution, so the lower bands span fewer directions than the higher.
 */
public final class Bands {

    /** Where the bands end, as shares of the highest degree. */
    private static final double[] ENDS = {0.35, 0.55, 0.7, 0.85, 1};

    /** Directions beyond two for each cycle of the shortest wave: what most columns need, and the most worth trying. */
    private static final int USUAL_MARGIN = 13;

    private static final int LARGEST_MARGIN = 42;

    /** Coefficients in one random sum from which a direction is made. */
    private static final int TERMS = 12;

    /** Sums for the test of each band. Each of its coefficients is in one of them. */
    static final int TESTS = 4;

    private final int degree;
    private final double perDegree;
    private final int[] starts;

    /** Seeded factors that undo the coefficients' fading with height. */
    private final double[] scales;

    /**
     * @param cycles of the highest degree within a window
     * @param height the orbit's radius over the field's reference radius
     */
    public Bands(int degree, double cycles, double height) {
        this(degree, 0, cycles, height);
    }

    /** @param added how many columns follow the coefficients. They join the last band, and must be no rougher than it */
    public Bands(int degree, int added, double cycles, double height) {
        this.degree = degree;
        perDegree = 2 * cycles / Math.max(1, degree);
        starts = IntStream.concat(
                        IntStream.of(0),
                        Arrays.stream(ENDS).mapToInt(share -> StokesOrder.count((int) (share * degree))))
                .distinct()
                .toArray();
        starts[starts.length - 1] += added;
        SplittableRandom random = new SplittableRandom(1);
        scales = new double[StokesOrder.count(degree) + added];
        Arrays.fill(scales, 1);
        for (int n = 2; n <= degree; n++) {
            for (int k = StokesOrder.count(n - 1); k < StokesOrder.count(n); k++) {
                scales[k] = Math.pow(height, n) * (random.nextBoolean() ? 1 : -1) * random.nextDouble(0.5, 1.5);
            }
        }
    }

    int count() {
        return starts.length - 1;
    }

    /** The first coefficient of a band; after the last band, their number. */
    int start(int band) {
        return starts[band];
    }

    /** The most directions that rows with that many components for each epoch should span. */
    int directions(int components) {
        return components * ((int) Math.ceil(perDegree * degree) + LARGEST_MARGIN);
    }

    /** For each column of a matrix, random sums of its elements: one for each direction, of rising degree. */
    double[][] sums(Matrix vectors, int components, int directions) {
        SplittableRandom random = new SplittableRandom(2);
        int[] terms = new int[directions * TERMS];
        for (int i = 0; i < terms.length; i++) {
            double reach = Math.max(
                    (i / (double) TERMS / components - USUAL_MARGIN) / perDegree, Math.sqrt(2.0 * i / TERMS + 16));
            int count = StokesOrder.count(Math.min(degree, (int) reach));
            terms[i] = count - 1 - (int) (count * Math.pow(random.nextDouble(), 2));
        }
        double[][] sums = new double[vectors.columns()][directions];
        double[] column = new double[Arrays.stream(terms).max().orElse(-1) + 1];
        for (int j = 0; j < sums.length; j++) {
            vectors.read(0, j, column, 0, column.length);
            for (int i = 0; i < terms.length; i++) {
                sums[j][i / TERMS] += column[terms[i]] * scales[terms[i]];
            }
        }
        return sums;
    }

    /** For each column of a matrix, the tests of each band. */
    double[][] tests(Matrix vectors) {
        double[][] tests = new double[vectors.columns()][TESTS * count()];
        double[] column = new double[vectors.rows()];
        for (int j = 0; j < tests.length; j++) {
            vectors.read(0, j, column, 0, column.length);
            scale(column);
            for (int band = 0; band < count(); band++) {
                addTests(column, starts[band], starts[band + 1], tests[j], TESTS * band);
            }
        }
        return tests;
    }

    private void scale(double[] column) {
        for (int k = 0; k < column.length; k++) {
            column[k] *= scales[k];
        }
    }

    private static void addTests(double[] column, int first, int end, double[] sums, int at) {
        double a = 0, b = 0, c = 0, d = 0;
        int k = first;
        for (; k + TESTS <= end; k += TESTS) {
            a += column[k];
            b += column[k + 1];
            c += column[k + 2];
            d += column[k + 3];
        }
        for (; k < end; k++) {
            a += column[k];
        }
        System.arraycopy(new double[] {a, b, c, d}, 0, sums, at, TESTS);
    }
}
