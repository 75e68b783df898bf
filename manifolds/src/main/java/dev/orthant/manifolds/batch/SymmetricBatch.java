package dev.orthant.manifolds.batch;

import java.util.Arrays;
import org.ejml.data.DMatrixRMaj;

/** Symmetric matrices of one size, stored entry by entry: each has one lane of every array. */
final class SymmetricBatch {
    /** Mirrored entries are the same array. */
    final double[][][] entries;

    private final int n;
    private final double[][] work;
    private final double[] sum;

    SymmetricBatch(int n, int width) {
        this.n = n;
        this.entries = new double[n][n][];
        this.work = new double[n][width];
        this.sum = new double[width];
        for (int i = 0; i < n; i++) {
            for (int j = 0; j <= i; j++) {
                entries[i][j] = new double[width];
                entries[j][i] = entries[i][j];
            }
        }
    }

    void zero() {
        for (int i = 0; i < n; i++) {
            for (int j = 0; j <= i; j++) {
                Arrays.fill(entries[i][j], 0);
            }
        }
    }

    void load(int lane, DMatrixRMaj matrix) {
        for (int i = 0; i < n; i++) {
            for (int j = 0; j <= i; j++) {
                entries[i][j][lane] = matrix.data[i * n + j];
            }
        }
    }

    /** Replaces each A by LALᵀ, for a lower triangular L. */
    void transform(DMatrixRMaj lower) {
        // Row i of the result needs the first i + 1 rows alone, so the last goes first.
        for (int i = n - 1; i >= 0; i--) {
            for (int j = 0; j <= i; j++) {
                Lanes.combine(lower.data, i * n, entries[j], i + 1, work[j]);
            }
            for (int j = 0; j <= i; j++) {
                Lanes.combine(lower.data, j * n, work, j + 1, entries[i][j]);
            }
        }
    }

    /**
     * Householder's reduction. The diagonal stays in place, and the first k entries of row k, from k = 2, become the vector of a
     * reflection.
     */
    void tridiagonalize(double[][] beside) {
        for (int k = n - 1; k > 1; k--) {
            double[][] v = entries[k];
            Lanes.dot(v, v, k - 1, sum);
            aimReflections(v[k - 1], beside[k - 1]);
            for (int j = 0; j < k; j++) {
                Lanes.multiply(sum, v[j], v[j]);
            }
            reflect(v, k, k);
        }
        if (n > 1) {
            System.arraycopy(entries[1][0], 0, beside[0], 0, sum.length);
        }
    }

    /** Carries these matrices back through the reflections of a reduction. */
    void undo(SymmetricBatch reduced) {
        for (int k = 2; k < n; k++) {
            reflect(reduced.entries[k], k, n);
        }
    }

    /** Writes the squares of the Frobenius norms. */
    void squares(double[] out) {
        Arrays.fill(out, 0);
        for (int i = 0; i < n; i++) {
            Lanes.dot(entries[i], entries[i], n, sum);
            Lanes.addMultiple(1, sum, out);
        }
    }

    /** Turns the sums of the squares to be cleared into the factors that give each vector the length √2, or 0. */
    private void aimReflections(double[] last, double[] beside) {
        for (int lane = 0; lane < sum.length; lane++) {
            boolean isClear = sum[lane] < 1e-290;
            double length = Math.copySign(Math.sqrt(sum[lane] + last[lane] * last[lane]), last[lane]);
            beside[lane] = isClear ? last[lane] : -length;
            last[lane] += length;
            sum[lane] = isClear ? 0 : 1 / Math.sqrt(length * last[lane]);
        }
    }

    /** Applies I − vvᵀ from both sides to the leading block of a size, where v has k entries. */
    private void reflect(double[][] v, int k, int size) {
        for (int i = 0; i < size; i++) {
            Lanes.dot(entries[i], v, k, work[i]);
            Lanes.scale(-1, work[i]);
        }
        Lanes.dot(v, work, k, sum);
        Lanes.scale(-0.5, sum);
        for (int i = 0; i < k; i++) {
            Lanes.addProduct(sum, v[i], work[i]);
            for (int j = 0; j <= i; j++) {
                Lanes.addProducts(v[i], work[j], work[i], v[j], entries[i][j]);
            }
        }
        for (int i = k; i < size; i++) {
            for (int j = 0; j < k; j++) {
                Lanes.addProduct(work[i], v[j], entries[i][j]);
            }
        }
    }
}
