package dev.orthant.kernels;

import static org.assertj.core.api.Assertions.assertThat;

import dev.orthant.api.linalg.Kernels;
import dev.orthant.api.linalg.Parallel;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import org.ejml.data.DMatrixRMaj;
import org.ejml.data.DMatrixSparseCSC;

/** Random operands, and the check that every form of the kernels gives the same, right answer. */
final class Fixtures {
    private static final VectorKernels SCALAR = pinned(8, false);
    private static final List<VectorKernels> VECTOR = List.of(pinned(8, true), pinned(4, true), pinned(2, true));
    private static final int[] THREADS = {2, 5, 1};

    private Fixtures() {}

    static VectorKernels pinned(int lanes, boolean vector) {
        VectorKernels kernels = new VectorKernels(lanes);
        kernels.forms().forEach(form -> form.pin(vector));
        return kernels;
    }

    /** The array is longer than the matrix, as after EJML's reshape, and its tail would spoil any sum. */
    static DMatrixRMaj dense(Random random, int rows, int columns) {
        double[] data = new double[rows * columns + 9];
        Arrays.setAll(data, i -> i < rows * columns ? random.nextDouble(-1, 1) : Double.NaN);
        return DMatrixRMaj.wrap(rows, columns, data);
    }

    /** Returns an output for this beta: random, or NaN where it must not be read. */
    static DMatrixRMaj output(Random random, int rows, int columns, double beta) {
        DMatrixRMaj out = dense(random, rows, columns);
        if (beta == 0) {
            Arrays.fill(out.data, Double.NaN);
        }
        return out;
    }

    /** A third of the rows are empty, and one is full. */
    static DMatrixSparseCSC sparse(Random random, int rows, int columns) {
        DMatrixSparseCSC matrix = new DMatrixSparseCSC(rows, columns, 8 * columns);
        for (int j = 0; j < columns; j++) {
            for (int i = 0; i < rows; i++) {
                if (i == 2 || (i % 3 != 0 && random.nextInt(columns) < 6)) {
                    matrix.set(i, j, random.nextDouble(-1, 1));
                }
            }
        }
        return matrix;
    }

    static double[] entries(DMatrixRMaj matrix) {
        return Arrays.copyOf(matrix.data, matrix.getNumElements());
    }

    /** The scalar form on one thread must be near the expected matrix; all other forms must give its very bits. */
    static void assertAllForms(String what, DMatrixRMaj expected, Function<Kernels, DMatrixRMaj> call) {
        double[] scalar = entries(Parallel.withThreads(1, () -> call.apply(SCALAR)));
        assertNear(what, scalar, entries(expected));
        for (int i = 0; i < VECTOR.size(); i++) {
            Kernels kernels = VECTOR.get(i);
            double[] vector = entries(Parallel.withThreads(THREADS[i], () -> call.apply(kernels)));
            assertThat(Arrays.mismatch(vector, scalar))
                    .as("%s: first entry that differs on %s", what, kernels.description())
                    .isEqualTo(-1);
        }
    }

    static void assertNear(String what, double[] actual, double[] expected) {
        assertThat(actual).as(what).hasSameSizeAs(expected);
        for (int i = 0; i < expected.length; i++) {
            if (!(Math.abs(actual[i] - expected[i]) <= 1e-10) && Double.compare(actual[i], expected[i]) != 0) {
                throw new AssertionError(what + ": entry " + i + " is " + actual[i] + ", not " + expected[i]);
            }
        }
    }
}
