package cma.numerics.algebra;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import cma.api.algebra.Algebra;
import cma.api.algebra.Algebra.Op;
import cma.api.algebra.LinearAlgebra;
import cma.api.algebra.Matrix;
import cma.api.service.Help;
import cma.api.service.InputException;
import cma.api.service.NoOptions;
import cma.api.service.ServiceName;
import cma.testkit.LinearAlgebraContract;
import java.util.List;
import org.bytedeco.javacpp.Loader;
import org.bytedeco.openblas.global.openblas;
import org.junit.jupiter.api.Nested;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;

/** The services of this bundle keep the contracts that plugins must keep. */
class AlgebraTest {
    @Nested
    class OfOpenBlas extends LinearAlgebraContract<NoOptions> {
        @Override
        protected OpenBlas service() {
            return new OpenBlas();
        }

        @Override
        protected NoOptions options() {
            return new NoOptions();
        }
    }

    /** The way that triangles take which are too wide for OpenBLAS's buffer, here from 4 columns on. */
    @Nested
    class OfOpenBlasInHalves extends LinearAlgebraContract<NoOptions> {
        @Override
        protected InHalves service() {
            return new InHalves();
        }

        @Override
        protected NoOptions options() {
            return new NoOptions();
        }
    }

    @ServiceName("in-halves")
    @Help("OpenBLAS on narrow triangles")
    static final class InHalves implements LinearAlgebra<NoOptions> {
        @Override
        public Algebra create(NoOptions options) {
            return new NativeAlgebra(new BundledRoutines(), 3);
        }
    }

    /** A library is found with all that it links to, so JavaCPP's leads to OpenBLAS's Fortran routines. */
    @Nested
    @DisabledOnOs(OS.WINDOWS)
    class OfSystemBlas extends LinearAlgebraContract<SystemBlas.Options> {
        @Override
        protected SystemBlas service() {
            return new SystemBlas();
        }

        @Override
        protected SystemBlas.Options options() {
            return new SystemBlas.Options(System.getProperty("cma.test.blas", Loader.load(openblas.class)));
        }
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void aLibraryWithoutTheRoutinesIsRefused() {
        assertThatThrownBy(() -> new SystemBlas().create(new SystemBlas.Options("m")))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll("it lacks dgemm_", "dpotrf_", "'blas'");
    }

    @Nested
    class OfEjml extends LinearAlgebraContract<NoOptions> {
        @Override
        protected Ejml service() {
            return new Ejml();
        }

        @Override
        protected NoOptions options() {
            return new NoOptions();
        }
    }

    @Test
    void shapesThatDoNotFitAreRefused() {
        for (Algebra algebra : List.of(new OpenBlas().create(new NoOptions()), new Ejml().create(new NoOptions()))) {
            try (Matrix a = algebra.zeros(7, 5);
                    Matrix c = algebra.zeros(7, 3)) {
                assertThatThrownBy(() -> algebra.multiply(1, a, Op.PLAIN, c, Op.PLAIN, 0, c))
                        .isInstanceOf(IllegalArgumentException.class);
            }
        }
    }

    @Test
    void aNativeMatrixMayExceedTwoGibibytes() {
        try (Matrix matrix = new OpenBlas().create(new NoOptions()).zeros(17_000, 17_000)) {
            matrix.set(16_999, 16_999, 3);
            assertThat(matrix.block(16_000, 16_000, 1000, 1000).column(999)[999])
                    .isEqualTo(3);
        }
    }
}
