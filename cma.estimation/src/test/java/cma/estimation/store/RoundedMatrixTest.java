package cma.estimation.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import cma.api.algebra.Matrix;
import cma.api.service.NoOptions;
import cma.numerics.algebra.OpenBlas;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RoundedMatrixTest {
    @ParameterizedTest
    @CsvSource({"4, false", "5, false", "4, true", "5, true"})
    void keepsEachElementToItsBitsOfItsRowAndColumn(int bytes, boolean triangle) throws IOException {
        Random random = new Random(1);
        double[] scales = random.doubles(40).map(x -> Math.pow(1e12, x)).toArray();
        double[][] columns = new double[40][40];
        for (int j = 0; j < 40; j++) {
            for (int i = 0; i < 40; i++) {
                columns[j][i] = j == 3 ? 0 : j == 9 ? -columns[5][i] : scales[i] * scales[j] * random.nextDouble(-1, 1);
            }
        }
        ByteArrayOutputStream file = new ByteArrayOutputStream();
        Encoder out = new Encoder(file, StoredKind.ARC);
        try (Matrix matrix = new OpenBlas().create(new NoOptions()).ofColumns(40, columns)) {
            RoundedMatrix.write(matrix, triangle, scales, bytes, out);
        }
        out.finish();

        try (Decoder in = new Decoder(new ByteArrayInputStream(file.toByteArray()), StoredKind.ARC)) {
            StoredColumns stored = StoredColumns.of(in, true, triangle);
            assertThat(stored.count()).isEqualTo(40);
            for (int j = 0; j < 40; j++) {
                double[] column = stored.next();
                assertThat(column).hasSize(triangle ? j + 1 : 40);
                double unit = triangle && j == 39 ? 0 : Math.scalb(1.01 * scales[j == 9 ? 5 : j], -8 * bytes);
                for (int i = 0; i < column.length; i++) {
                    assertThat(column[i] - columns[j][i]).isCloseTo(0, within(unit * scales[i]));
                }
            }
        }
    }
}
