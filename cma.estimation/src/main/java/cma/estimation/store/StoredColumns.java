package cma.estimation.store;

import java.io.IOException;

/** The columns of a stored matrix, as they come. */
interface StoredColumns {

    int count();

    /** In a new array; of a triangle only down to the diagonal. */
    double[] next() throws IOException;

    default void skip() throws IOException {
        for (int j = 0; j < count(); j++) {
            next();
        }
    }

    /** Those of the matrix that comes next. */
    static StoredColumns of(Decoder in, boolean rounded, boolean triangle) throws IOException {
        if (rounded) {
            return new RoundedMatrix.Columns(in, triangle);
        }
        int count = in.count();
        return new StoredColumns() {
            @Override
            public int count() {
                return count;
            }

            @Override
            public double[] next() throws IOException {
                return in.numbers();
            }
        };
    }
}
