package dev.orthant.manifolds.batch;

import java.util.Arrays;

/** Positive definite tridiagonal matrices of one size, each in one lane. */
final class TridiagonalBatch {
    /** The entries between each row and the next. */
    final double[][] beside;

    private final int n;
    private final double[][] diagonal;
    private final double[][] inversePivots;
    private final double[][] ratios;
    private final double[] corner;
    private final double[] entry;

    /** Shares the diagonal of a batch. */
    TridiagonalBatch(SymmetricBatch full, int width) {
        this.n = full.entries.length;
        this.beside = new double[n][width];
        this.diagonal = new double[n][];
        this.inversePivots = new double[n][width];
        this.ratios = new double[n][width];
        this.corner = new double[width];
        this.entry = new double[width];
        Arrays.setAll(diagonal, i -> full.entries[i][i]);
    }

    /** Returns Gershgorin's bound on the greatest eigenvalue. */
    double upperBound(int lane) {
        double bound = 0;
        for (int i = 0; i < n; i++) {
            bound = Math.max(
                    bound,
                    diagonal[i][lane] + Math.abs(beside[i][lane]) + (i == 0 ? 0 : Math.abs(beside[i - 1][lane])));
        }
        return bound;
    }

    /** Writes 1/‖T⁻¹‖∞, which bounds the least eigenvalue, or 0 where T is not definite. */
    void lowerBounds(double[] out) {
        factor(0, out);
        double[] forward = new double[n];
        for (int lane = 0; lane < out.length; lane++) {
            // With the signs beside the diagonal made negative, the inverse has no negative entry, so its product with
            // ones gives its norm.
            forward[0] = 1;
            for (int i = 1; i < n; i++) {
                forward[i] = 1 + Math.abs(ratios[i - 1][lane]) * forward[i - 1];
            }
            double norm = 0;
            double rowSum = 0;
            for (int i = n - 1; i >= 0; i--) {
                rowSum = forward[i] * inversePivots[i][lane] + Math.abs(ratios[i][lane]) * rowSum;
                norm = inversePivots[i][lane] > 0 ? Math.max(norm, rowSum) : Double.POSITIVE_INFINITY;
            }
            out[lane] = 1 / norm;
        }
    }

    /** Makes one matrix the identity. */
    void reset(int lane) {
        for (int i = 0; i < n; i++) {
            diagonal[i][lane] = 1;
            beside[i][lane] = 0;
        }
    }

    /** Adds weight · c (T + shift · c)⁻¹ to a batch, where each lane has its own c. */
    void addResolvent(double weight, double shift, double[] centres, SymmetricBatch sum) {
        factor(shift, centres);
        Arrays.fill(corner, 0);
        for (int i = n - 1; i >= 0; i--) {
            nextCorner(weight, centres, inversePivots[i], ratios[i], corner);
            Lanes.addMultiple(1, corner, sum.entries[i][i]);
            for (int j = i - 1; j >= 0; j--) {
                nextEntry(ratios[j], j == i - 1 ? corner : entry, entry, sum.entries[i][j]);
            }
        }
    }

    /** Factorises T + shift · c as LDLᵀ, and keeps D⁻¹ and the entries of −L. */
    private void factor(double shift, double[] centres) {
        for (int i = 0; i < n; i++) {
            System.arraycopy(diagonal[i], 0, inversePivots[i], 0, corner.length);
            Lanes.addMultiple(shift, centres, inversePivots[i]);
            if (i > 0) {
                Lanes.addProduct(ratios[i - 1], beside[i - 1], inversePivots[i]);
            }
            divide(beside[i], inversePivots[i], ratios[i]);
        }
    }

    private static void divide(double[] beside, double[] pivots, double[] ratios) {
        for (int i = 0; i < pivots.length; i++) {
            pivots[i] = 1 / pivots[i];
            ratios[i] = -beside[i] * pivots[i];
        }
    }

    private static void nextCorner(
            double weight, double[] centres, double[] inversePivots, double[] ratios, double[] corner) {
        for (int i = 0; i < corner.length; i++) {
            corner[i] = weight * centres[i] * inversePivots[i] + ratios[i] * ratios[i] * corner[i];
        }
    }

    private static void nextEntry(double[] ratios, double[] last, double[] entry, double[] sum) {
        for (int i = 0; i < sum.length; i++) {
            double next = ratios[i] * last[i];
            entry[i] = next;
            sum[i] += next;
        }
    }
}
