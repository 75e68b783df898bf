package dev.orthant.spark;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.orthant.api.Shape;
import dev.orthant.api.linalg.Linalg;
import dev.orthant.api.plugin.Registry;
import dev.orthant.api.problem.Problem;
import dev.orthant.api.solver.Result;
import dev.orthant.api.solver.Status;
import java.util.Arrays;
import java.util.Random;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;

/** Seeded matrices, and the comparison that all tests use. */
final class Samples {
    private Samples() {}

    /** Returns Gaussian entries, of which about this share are not 0. */
    static DMatrixRMaj gaussian(int rows, int columns, double density, long seed) {
        Random random = new Random(seed);
        DMatrixRMaj matrix = new DMatrixRMaj(rows, columns);
        Arrays.setAll(matrix.data, k -> random.nextDouble() < density ? random.nextGaussian() : 0);
        return matrix;
    }

    static DMatrixRMaj row(DMatrixRMaj matrix, int i) {
        return Linalg.vector(Arrays.copyOfRange(matrix.data, i * matrix.numCols, (i + 1) * matrix.numCols));
    }

    static DMatrixRMaj times(DMatrixRMaj a, DMatrixRMaj b) {
        return CommonOps_DDRM.mult(a, b, null);
    }

    static DMatrixRMaj transposed(DMatrixRMaj a) {
        return CommonOps_DDRM.transpose(a, null);
    }

    static Result solve(Problem problem) {
        Result result = Registry.load().solverFor(problem).solve(problem);
        assertThat(result.status()).as(result.reason()).isEqualTo(Status.CONVERGED);
        return result;
    }

    static void assertSame(DMatrixRMaj found, DMatrixRMaj expected) {
        assertThat(Shape.of(found)).isEqualTo(Shape.of(expected));
        assertThat(found.data).containsExactly(expected.data, within(1e-10));
    }

    static void assertSame(Result found, Result expected) {
        assertThat(found.status()).as(found.solver() + ": " + found.reason()).isEqualTo(expected.status());
        assertThat(found.value())
                .as(found.solver())
                .isCloseTo(expected.value(), within(1e-10 * Math.max(1, Math.abs(expected.value()))));
        assertThat(found.x().data).as(found.solver()).containsExactly(expected.x().data, within(1e-10));
    }
}
