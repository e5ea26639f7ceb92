package cma.estimation.celestial;

import cma.api.algebra.Matrix;
import cma.numerics.statistics.Vectors;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;

/**
 * The normal equations of an arc's own unknowns from one table. Those that have stopped acting get theirs from running
 * sums over the later chunks, so their dense columns are never formed.
 */
final class ArcSums {

    /** A chunk's products: the Gram matrix of its {@link ArcDesign}. */
    private record Products(int finished, int[] live, double[][] gram) {}

    private final List<Products> chunks = new ArrayList<>();
    private long observations;

    /** Takes the chunks in order of time. */
    void add(ArcDesign design) {
        int width = design.rows()[0].length;
        double[][] gram = new double[width][width];
        for (double[] row : design.rows()) {
            for (int i = 0; i < width; i++) {
                Vectors.add(gram[i], row[i], row);
            }
        }
        chunks.add(new Products(design.finished(), design.live(), gram));
        observations += design.rows().length;
    }

    long observations() {
        return observations;
    }

    /**
     * Adds the sums to normal equations whose leading unknowns are the arc's.
     *
     * @param alphas by unknown, as from {@link Linearization#finalAlphas()}
     */
    void addTo(Matrix normals, double[][] alphas) {
        int size = alphas.length;
        int stateSize = alphas[0].length;
        int last = normals.columns() - 1;
        double[][] byComponent = new double[stateSize][size];
        for (int i = 0; i < stateSize; i++) {
            for (int k = 0; k < size; k++) {
                byComponent[i][k] = alphas[k][i];
            }
        }
        // Over the chunks from the current one on: α with α, and α with each live column and, last, the residuals.
        double[][] states = new double[stateSize][stateSize];
        double[][] mixed = new double[size + 1][];
        double[] column = new double[size];
        for (int c = chunks.size() - 1; c >= 0; c--) {
            Products chunk = chunks.get(c);
            int[] unknown = IntStream.concat(Arrays.stream(chunk.live()), IntStream.of(size))
                    .toArray();
            for (int i = 0; i < stateSize; i++) {
                Vectors.add(states[i], 1, chunk.gram()[i], stateSize);
            }
            for (int b = 0; b < unknown.length; b++) {
                double[] products = chunk.gram()[stateSize + b];
                mixed[unknown[b]] = Objects.requireNonNullElseGet(mixed[unknown[b]], () -> new double[stateSize]);
                Vectors.add(mixed[unknown[b]], 1, products, stateSize);
                for (int a = 0; a <= b; a++) {
                    normals.add(
                            unknown[a] == size ? last : unknown[a],
                            unknown[b] == size ? last : unknown[b],
                            products[stateSize + a]);
                }
            }
            int first = c == 0 ? 0 : chunks.get(c - 1).finished();
            for (int k = first; k < chunk.finished(); k++) {
                normals.read(0, k, column, 0, k + 1);
                for (int i = 0; i < stateSize; i++) {
                    Vectors.add(column, Vectors.dot(states[i], alphas[k]), byComponent[i], k + 1);
                }
                normals.write(0, k, column, 0, k + 1);
            }
            for (int j = chunk.finished(); j <= size; j++) {
                for (int k = first; mixed[j] != null && k < chunk.finished(); k++) {
                    normals.add(k, j == size ? last : j, Vectors.dot(alphas[k], mixed[j]));
                }
            }
        }
    }
}
