package dev.orthant.solvers.equilibrium.linear;

import dev.orthant.api.linalg.Linalg;
import dev.orthant.api.problem.RunContext;
import java.util.Arrays;
import org.ejml.data.DMatrixRMaj;

/** Gaussian elimination with row exchanges, in blocks, so that nearly all the work is in {@link Linalg}'s products. */
public final class DenseLu implements Factors {
    private static final int WIDTH = 64;
    private static final int ROWS_AT_ONCE = 256;

    private final int n;
    private final double[] a;
    private final int[] origin;
    private final double[] columnSizes;
    private final DMatrixRMaj left = new DMatrixRMaj(0, 0);
    private final DMatrixRMaj top = new DMatrixRMaj(0, 0);
    private final DMatrixRMaj update = new DMatrixRMaj(0, 0);
    private boolean isNegative;

    public DenseLu(int n) {
        this.n = n;
        this.a = new double[n * n];
        this.origin = new int[n];
        this.columnSizes = new double[n];
    }

    /** Returns the matrix, row by row, for the caller to fill. Factorising overwrites it. */
    public double[] entries() {
        return a;
    }

    /** Factorises, unless a pivot is at most this share of its column. */
    public boolean factor(double leastPivot, RunContext context) {
        Arrays.setAll(origin, i -> i);
        Arrays.fill(columnSizes, 0);
        for (int i = 0; i < n; i++) {
            for (int j = 0; j < n; j++) {
                columnSizes[j] = Math.max(columnSizes[j], Math.abs(a[i * n + j]));
            }
        }
        isNegative = false;
        for (int from = 0; from < n; from += WIDTH) {
            context.checkpoint();
            int to = Math.min(n, from + WIDTH);
            for (int k = from; k < to; k++) {
                if (!eliminate(k, to, leastPivot)) {
                    return false;
                }
            }
            if (to < n) {
                updateRest(from, to);
            }
        }
        return true;
    }

    @Override
    public void solve(double[] b, double[] out) {
        for (int i = 0; i < n; i++) {
            out[i] = b[origin[i]] - rowTimes(i, 0, i, out);
        }
        for (int i = n - 1; i >= 0; i--) {
            out[i] = (out[i] - rowTimes(i, i + 1, n, out)) / a[i * n + i];
        }
    }

    @Override
    public boolean hasNegativeDeterminant() {
        return isNegative;
    }

    private boolean eliminate(int k, int blockEnd, double leastPivot) {
        int best = k;
        for (int i = k + 1; i < n; i++) {
            best = Math.abs(a[i * n + k]) > Math.abs(a[best * n + k]) ? i : best;
        }
        double pivot = a[best * n + k];
        if (!(Math.abs(pivot) > leastPivot * columnSizes[k])) {
            return false;
        }
        isNegative ^= (pivot < 0) ^ (best != k);
        if (best != k) {
            exchange(k, best);
        }
        for (int i = k + 1; i < n; i++) {
            a[i * n + k] /= pivot;
            subtractRow(i, k, k + 1, blockEnd);
        }
        return true;
    }

    private void updateRest(int from, int to) {
        int rest = n - to;
        top.reshape(WIDTH, rest);
        for (int i = from; i < to; i++) {
            for (int k = from; k < i; k++) {
                subtractRow(i, k, to, n);
            }
            System.arraycopy(a, i * n + to, top.data, (i - from) * rest, rest);
        }
        for (int first = to; first < n; first += ROWS_AT_ONCE) {
            int rows = Math.min(ROWS_AT_ONCE, n - first);
            left.reshape(rows, WIDTH);
            update.reshape(rows, rest);
            for (int i = 0; i < rows; i++) {
                System.arraycopy(a, (first + i) * n + from, left.data, i * WIDTH, WIDTH);
                System.arraycopy(a, (first + i) * n + to, update.data, i * rest, rest);
            }
            Linalg.multiply(-1, left, top, 1, update);
            for (int i = 0; i < rows; i++) {
                System.arraycopy(update.data, i * rest, a, (first + i) * n + to, rest);
            }
        }
    }

    private void subtractRow(int i, int k, int from, int to) {
        double factor = a[i * n + k];
        if (factor != 0) {
            for (int j = from; j < to; j++) {
                a[i * n + j] -= factor * a[k * n + j];
            }
        }
    }

    private void exchange(int i, int k) {
        for (int j = 0; j < n; j++) {
            double entry = a[i * n + j];
            a[i * n + j] = a[k * n + j];
            a[k * n + j] = entry;
        }
        int row = origin[i];
        origin[i] = origin[k];
        origin[k] = row;
    }

    private double rowTimes(int i, int from, int to, double[] x) {
        double sum = 0;
        for (int j = from; j < to; j++) {
            sum += a[i * n + j] * x[j];
        }
        return sum;
    }
}
