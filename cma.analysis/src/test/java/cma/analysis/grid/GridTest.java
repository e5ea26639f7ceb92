package cma.analysis.grid;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import cma.api.estimation.FieldNormals;
import cma.api.estimation.StokesOrder;
import cma.api.gravity.GravityField;
import cma.api.gravity.Scale;
import cma.api.gravity.Stokes;
import cma.api.gravity.TideSystem;
import cma.api.time.Epoch;
import cma.api.time.Span;
import cma.testkit.TestAlgebra;
import cma.testkit.TestFile;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Stream;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.linear.RealVector;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.orekit.forces.gravity.HolmesFeatherstoneAttractionModel;
import org.orekit.forces.gravity.potential.GravityFieldFactory;
import org.orekit.frames.Frame;
import org.orekit.time.AbsoluteDate;

class GridTest {
    private static final Scale SCALE = Scale.STANDARD;
    private static final Synthesis GRID = new Synthesis(Functional.GEOID_HEIGHT, 0, 6);

    @Test
    void agreesWithOrekit() {
        int degree = 60;
        Stokes stokes = StokesOrder.unpack(
                new Random(1).doubles(StokesOrder.count(degree), -1e-7, 1e-7).toArray(), degree);
        double[][] c = new double[degree + 1][];
        double[][] s = new double[degree + 1][];
        Arrays.setAll(c, n -> Arrays.copyOfRange(stokes.packedC(), Stokes.index(n, 0), Stokes.index(n + 1, 0)));
        Arrays.setAll(s, n -> Arrays.copyOfRange(stokes.packedS(), Stokes.index(n, 0), Stokes.index(n + 1, 0)));
        HolmesFeatherstoneAttractionModel orekit = new HolmesFeatherstoneAttractionModel(
                Frame.getRoot(),
                GravityFieldFactory.getNormalizedProvider(
                        SCALE.radius(), SCALE.gm(), org.orekit.forces.gravity.potential.TideSystem.UNKNOWN, c, s));
        double[][] geoid = GRID.of(stokes, SCALE);
        double[][] anomaly = new Synthesis(Functional.GRAVITY_ANOMALY, 0, 6).of(stokes, SCALE);
        double r = SCALE.radius();
        for (int row = 0; row < 6; row++) {
            for (int column = 0; column < 12; column++) {
                Vector3D up = new Vector3D(Math.toRadians(GRID.longitude(column)), Math.toRadians(GRID.latitude(row)));
                double potential =
                        orekit.nonCentralPart(AbsoluteDate.ARBITRARY_EPOCH, up.scalarMultiply(r), SCALE.gm());
                double radial = up.dotProduct(
                        new Vector3D(orekit.gradient(AbsoluteDate.ARBITRARY_EPOCH, up.scalarMultiply(r), SCALE.gm())));
                assertThat(geoid[row][column]).isCloseTo(potential * r * r / SCALE.gm(), within(1e-9));
                assertThat(anomaly[row][column]).isCloseTo(-radial - 2 * potential / r, within(1e-13));
            }
        }
    }

    @Test
    void normalFieldHasThePublishedZonals() {
        Stokes normal = NormalField.in(new Scale(3.986005e14, 6_378_137));
        assertThat(-Math.sqrt(5) * normal.c(2, 0)).isCloseTo(108_263e-8, within(1e-16));
        assertThat(-3 * normal.c(4, 0)).isCloseTo(-2.37091222e-6, within(1e-14));
        assertThat(-Math.sqrt(13) * normal.c(6, 0)).isCloseTo(6.08347e-9, within(1e-14));
    }

    private static PropagatedError error(RealMatrix normal, Synthesis grid, int first, int last) {
        int count = normal.getRowDimension();
        double[][] columns = new double[count + 1][];
        Arrays.setAll(columns, j -> j < count ? Arrays.copyOf(normal.getColumn(j), j + 1) : new double[j + 1]);
        columns[count][count] = 400;
        FieldNormals normals = new FieldNormals(
                new GravityField("f", SCALE, TideSystem.ZERO_TIDE, new Stokes(5), Optional.empty()),
                5,
                columns,
                count + 100,
                new Span(Epoch.ofSeconds(0), Epoch.ofSeconds(1)));
        return PropagatedError.of(TestFile.holding("normals", normals), grid, first, last, new TestAlgebra());
    }

    @Test
    void equalErrorsFollowTheAdditionTheorem() {
        PropagatedError error = error(MatrixUtils.createRealIdentityMatrix(32).scalarMultiply(1e20), GRID, 2, 5);
        assertThat(error.varianceFactor()).hasValue(4);
        assertThat(Stream.of(error.values()).flatMapToDouble(Arrays::stream).toArray())
                .hasSize(72);
        for (double[] row : error.values()) {
            for (double value : row) {
                assertThat(value).isCloseTo(2e-10 * SCALE.radius() * Math.sqrt(32), within(1e-15));
            }
        }
    }

    @Test
    void correlatedErrorsAreThoseOfTheFullProduct() {
        Random random = new Random(2);
        RealMatrix design = MatrixUtils.createRealMatrix(
                Stream.generate(() -> random.doubles(32, -1e9, 1e9).toArray())
                        .limit(40)
                        .toArray(double[][]::new));
        RealMatrix normal = design.transposeMultiply(design);
        Synthesis grid = new Synthesis(Functional.WATER_HEIGHT, 2e6, 6);
        RealVector partials = new ArrayRealVector(32);
        for (int k = StokesOrder.count(2); k < StokesOrder.count(4); k++) {
            double[] unit = new double[32];
            unit[k] = 1;
            partials.setEntry(k, grid.of(StokesOrder.unpack(unit, 5), SCALE)[4][7]);
        }
        assertThat(error(normal, grid, 3, 4).values()[4][7])
                .isCloseTo(
                        2
                                * Math.sqrt(partials.dotProduct(
                                        MatrixUtils.inverse(normal).operate(partials))),
                        withinPercentage(1e-8));
        assertThatThrownBy(() -> error(normal.scalarMultiply(0), grid, 2, 5)).hasMessageContaining("C(2,0)");
    }

    @Test
    void netCdfHeaderPointsAtTheValues(@TempDir Path folder) throws IOException, InterruptedException {
        Layer layer = new Layer(
                "geoid_height", "Geoid", Functional.GEOID_HEIGHT, new double[][] {{1, 2, 3, 4}, {5, 6, 7, 8.5}}, true);
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        NetCdf.write(new Synthesis(Functional.GEOID_HEIGHT, 0, 2), List.of(layer), "km³", "odd", out);
        ByteBuffer bytes = ByteBuffer.wrap(out.toByteArray());
        int headerEnd = out.size() - 8 * (2 + 4 + 8);
        assertThat(bytes.getInt(0)).isEqualTo(0x43444601);
        assertThat(bytes.getDouble(headerEnd)).isEqualTo(-45);
        assertThat(bytes.getDouble(bytes.getInt(headerEnd - 4) + 8 * 7)).isEqualTo(8.5);
        Path ncdump = Path.of("/usr/bin/ncdump");
        if (Files.isExecutable(ncdump)) {
            Process process = new ProcessBuilder(
                            ncdump.toString(),
                            Files.write(folder.resolve("grid.nc"), out.toByteArray())
                                    .toString())
                    .start();
            assertThat(new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8))
                    .contains("double geoid_height(lat, lon)", "lon = -135, -45, 45, 135", "5, 6, 7, 8.5");
            assertThat(process.waitFor()).isZero();
        }
    }
}
