package dev.orthant.models.eigen;

import dev.orthant.api.InvalidInputException;
import dev.orthant.api.function.LinearOperator;
import dev.orthant.api.linalg.Linalg;
import dev.orthant.api.linalg.Parallel;
import dev.orthant.api.linalg.SparseMatrix;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.random.RandomGenerator;
import org.ejml.data.DMatrixRMaj;

/** Makes sure that a matrix is symmetric. One that misses by rounding only is replaced by its symmetric part. */
final class Symmetry {
    /** Mirror entries may differ by this share of their rows' sizes. */
    private static final double ROUNDING = 1e-12;

    private static final int TILE = 64;

    private Symmetry() {}

    static DMatrixRMaj enforce(DMatrixRMaj matrix, double[] rowSums) {
        int size = matrix.numRows;
        AtomicBoolean exact = new AtomicBoolean(true);
        Parallel.forEach((size + TILE - 1) / TILE, band -> {
            for (int left = 0; left <= band * TILE; left += TILE) {
                if (!isMirrored(matrix.data, size, band * TILE, left)) {
                    exact.set(false);
                }
            }
        });
        if (exact.get()) {
            return matrix;
        }
        DMatrixRMaj mended = matrix.createLike();
        for (int i = 0; i < size; i++) {
            for (int j = 0; j < size; j++) {
                mended.set(i, j, mean(i, j, matrix.get(i, j), matrix.get(j, i), rowSums));
            }
        }
        return mended;
    }

    static SparseMatrix enforce(SparseMatrix matrix, double[] rowSums) {
        double[] values = matrix.values();
        double[] mended = values;
        for (int i = 0; i < matrix.rows(); i++) {
            for (int k = matrix.rowStarts()[i]; k < matrix.rowStarts()[i + 1]; k++) {
                int j = matrix.columnIndices()[k];
                double mirror = matrix.get(j, i);
                if (mirror != values[k]) {
                    double mean = mean(i, j, values[k], mirror, rowSums);
                    mended = mended == values ? values.clone() : mended;
                    // The mirror of a 0 may not be stored, and so cannot be changed.
                    mended[k] = mirror == 0 || values[k] == 0 ? 0 : mean;
                }
            }
        }
        return matrix.withValues(mended);
    }

    /** Tests ⟨Au, v⟩ = ⟨u, Av⟩ on two random vectors, and returns the size ‖Au‖/‖u‖ that it saw. */
    static double probe(LinearOperator matrix) {
        RandomGenerator random = new SplittableRandom(0);
        DMatrixRMaj block = new DMatrixRMaj(matrix.rows(), 2);
        DMatrixRMaj image = block.createLike();
        DMatrixRMaj products = new DMatrixRMaj(2, 2);
        Linalg.gaussian(random, block);
        matrix.apply(block, image);
        Linalg.multiplyTransA(block, image, products);
        if (!(Math.abs(products.get(0, 1) - products.get(1, 0)) <= 1e-9 * Linalg.norm(image))) {
            throw new InvalidInputException("matrix", "the operator is not symmetric, or its products are not finite");
        }
        return Linalg.norm(image) / Linalg.norm(block);
    }

    private static boolean isMirrored(double[] data, int size, int top, int left) {
        for (int i = top; i < Math.min(size, top + TILE); i++) {
            for (int j = left, end = Math.min(i, left + TILE); j < end; j++) {
                if (data[i * size + j] != data[j * size + i]) {
                    return false;
                }
            }
        }
        return true;
    }

    private static double mean(int i, int j, double entry, double mirror, double[] rowSums) {
        if (Math.abs(entry - mirror) > ROUNDING * Math.min(rowSums[i], rowSums[j])) {
            throw new InvalidInputException(
                    "matrix",
                    "the matrix is not symmetric: entry (" + (i + 1) + ", " + (j + 1) + ") is " + entry
                            + ", but entry (" + (j + 1) + ", " + (i + 1) + ") is " + mirror);
        }
        return entry / 2 + mirror / 2;
    }
}
