package cma.estimation.store;

import cma.api.algebra.Algebra;
import cma.api.algebra.Matrix;
import cma.api.estimation.NormalEquations;
import cma.api.estimation.TableEquations;
import cma.api.estimation.ThinnedRows;
import cma.numerics.normals.ThinnedSums;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;

/** One table's part of an {@link ArcFile}. From version 3 on, thinned rows may stand in place of its matrices. */
final class StoredTable {

    private StoredTable() {}

    /** @param bytes of a rounded number, or those of a double */
    static void write(TableEquations table, int version, int bytes, Encoder out) throws IOException {
        Matrix field = table.field().matrix();
        out.whole(table.field().observations());
        out.list(table.blocks(), block -> write(block, out));
        if (version > 2) {
            out.list(table.apart(), rows -> {
                write(rows.own(), out);
                out.list(Arrays.asList(rows.stokes()), out::singles);
            });
        }
        if (!table.apart().isEmpty()) {
            out.whole(table.mixed().columns());
            out.number(field.get(field.rows() - 1, field.rows() - 1));
        } else if (bytes < Double.BYTES) {
            double[] scales = RoundedMatrix.scales(List.of(table));
            RoundedMatrix.write(table.mixed(), false, scales, bytes, out);
            RoundedMatrix.write(field, true, scales, bytes, out);
        } else {
            out.matrix(table.mixed(), false);
            out.matrix(field, true);
        }
    }

    /** @param kept the places of the Stokes columns that are wanted */
    static TableEquations read(Decoder in, boolean rounded, Algebra algebra, int[] kept, double weight)
            throws IOException {
        long observations = in.whole();
        List<TableEquations.Block> blocks = in.list(() -> new TableEquations.Block(
                in.indices(),
                in.list(() -> scaled(in.numbers(), Math.sqrt(weight))).toArray(double[][]::new)));
        List<ThinnedRows> apart = in.version() > 2 ? in.list(() -> rows(in).selected(kept, weight)) : List.of();
        if (apart.isEmpty()) {
            return new TableEquations(
                    blocks,
                    keptRows(StoredColumns.of(in, rounded, false), algebra, kept, weight),
                    new NormalEquations(
                            keptTriangle(StoredColumns.of(in, rounded, true), algebra, kept, weight), observations));
        }
        Matrix mixed = algebra.zeros(kept.length, in.count());
        Matrix field = algebra.zeros(kept.length + 1, kept.length + 1);
        field.set(kept.length, kept.length, weight * in.number());
        return ThinnedSums.whole(
                algebra, new TableEquations(blocks, mixed, new NormalEquations(field, observations), apart));
    }

    /** @return the number of its equations */
    static long skip(Decoder in, boolean rounded) throws IOException {
        long observations = in.whole();
        in.list(() -> new TableEquations.Block(in.indices(), in.rows()));
        if (in.version() > 2 && !in.list(() -> rows(in).stokes().length).isEmpty()) {
            in.count();
            in.number();
        } else {
            StoredColumns.of(in, rounded, false).skip();
            StoredColumns.of(in, rounded, true).skip();
        }
        return observations;
    }

    private static void write(TableEquations.Block block, Encoder out) throws IOException {
        out.indices(block.unknowns());
        out.rows(block.rows());
    }

    private static ThinnedRows rows(Decoder in) throws IOException {
        return new ThinnedRows(
                new TableEquations.Block(in.indices(), in.rows()),
                in.list(in::singles).toArray(float[][]::new));
    }

    static Matrix keptRows(StoredColumns in, Algebra algebra, int[] kept, double weight) throws IOException {
        Matrix matrix = algebra.zeros(kept.length, in.count());
        for (int j = 0; j < matrix.columns(); j++) {
            matrix.write(0, j, packed(in.next(), kept, kept.length, weight), 0, kept.length);
        }
        return matrix;
    }

    /** The kept unknowns, with their right-hand side and the square sum from the last column. */
    private static Matrix keptTriangle(StoredColumns in, Algebra algebra, int[] kept, double weight)
            throws IOException {
        int[] places = Arrays.copyOf(kept, kept.length + 1);
        places[kept.length] = in.count() - 1;
        Matrix matrix = algebra.zeros(places.length, places.length);
        for (int stored = 0, j = 0; j < places.length; stored++) {
            double[] column = in.next();
            if (stored == places[j]) {
                matrix.write(0, j, packed(column, places, j + 1, weight), 0, j + 1);
                j++;
            }
        }
        return matrix;
    }

    /** Moves the values at the first of some rising places to the start, times a factor. */
    private static double[] packed(double[] values, int[] places, int count, double factor) {
        for (int i = 0; i < count; i++) {
            values[i] = factor * values[places[i]];
        }
        return values;
    }

    private static double[] scaled(double[] values, double factor) {
        for (int i = 0; i < values.length; i++) {
            values[i] *= factor;
        }
        return values;
    }
}
