package dev.orthant.solvers.equilibrium.linear;

import dev.orthant.api.linalg.Linalg;
import dev.orthant.api.linalg.Window;
import dev.orthant.api.problem.RunContext;
import java.util.Arrays;
import org.ejml.data.DMatrixRMaj;

/** Gaussian elimination with row exchanges. It halves the columns again and again, so that nearly all the work is in {@link Linalg}'s products. */
public final class DenseLu implements Factors {
    /** The columns that are eliminated entry by entry. */
    private static final int PANEL = 12;

    private final int n;
    private final DMatrixRMaj matrix;
    private final double[] a;
    private final int[] origin;
    private final double[] leastPivots;

    /** Copies of a panel's columns, or of a few rows, since loops over whole arrays are vectorised. */
    private final double[][] lines;

    private final double[] spare;
    private boolean isNegative;

    public DenseLu(int n) {
        this.n = n;
        this.matrix = new DMatrixRMaj(n, n);
        this.a = matrix.data;
        this.origin = new int[n];
        this.leastPivots = new double[n];
        this.lines = new double[Math.min(n, PANEL)][n];
        this.spare = new double[n];
    }

    /** Returns the matrix, row by row, for the caller to fill. Factorising overwrites it. */
    public double[] entries() {
        return a;
    }

    /** Factorises, unless a pivot is at most this share of its column. */
    public boolean factor(double leastPivot, RunContext context) {
        Arrays.setAll(origin, i -> i);
        Arrays.fill(leastPivots, 0);
        for (int i = 0; i < n; i++) {
            System.arraycopy(a, i * n, spare, 0, n);
            raiseTo(leastPivot, spare, leastPivots);
        }
        isNegative = false;
        return eliminate(0, n, context);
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

    private boolean eliminate(int from, int to, RunContext context) {
        if (to - from <= PANEL) {
            return eliminatePanel(from, to);
        }
        context.checkpoint();
        int middle = middle(from, to);
        if (!eliminate(from, middle, context)) {
            return false;
        }
        divideRows(from, middle, middle, to);
        subtractProduct(from, middle, n, middle, to);
        return eliminate(middle, to, context);
    }

    /** Divides the columns left..right of some rows by the unit lower triangle on their diagonal. */
    private void divideRows(int from, int to, int left, int right) {
        if (to - from > PANEL) {
            int middle = middle(from, to);
            divideRows(from, middle, left, right);
            subtractProduct(from, middle, to, left, right);
            divideRows(middle, to, left, right);
            return;
        }
        for (int i = from; i < to; i++) {
            double[] row = lines[i - from];
            System.arraycopy(a, i * n + left, row, 0, right - left);
            for (int k = from; k < i; k++) {
                subtract(a[i * n + k], lines[k - from], row, 0, right - left);
            }
            System.arraycopy(row, 0, a, i * n + left, right - left);
        }
    }

    /** Takes the multiples of the rows from..middle from the rows middle..bottom, in the columns left..right. */
    private void subtractProduct(int from, int middle, int bottom, int left, int right) {
        Linalg.addProduct(
                -1,
                new Window(matrix, middle, from, bottom - middle, middle - from),
                new Window(matrix, from, left, middle - from, right - left),
                new Window(matrix, middle, left, bottom - middle, right - left));
    }

    private boolean eliminatePanel(int from, int to) {
        for (int i = from; i < n; i++) {
            for (int j = from; j < to; j++) {
                lines[j - from][i] = a[i * n + j];
            }
        }
        for (int k = from; k < to; k++) {
            double[] column = lines[k - from];
            int best = largestFrom(k, column);
            double pivot = column[best];
            if (!(Math.abs(pivot) > leastPivots[k])) {
                return false;
            }
            isNegative ^= (pivot < 0) ^ (best != k);
            exchange(k, best);
            divide(column, pivot, k + 1);
            for (int j = k + 1; j < to; j++) {
                subtract(lines[j - from][k], column, lines[j - from], k + 1, n);
            }
        }
        for (int i = from; i < n; i++) {
            for (int j = from; j < to; j++) {
                a[i * n + j] = lines[j - from][i];
            }
        }
        return true;
    }

    private void exchange(int i, int k) {
        System.arraycopy(a, i * n, spare, 0, n);
        System.arraycopy(a, k * n, a, i * n, n);
        System.arraycopy(spare, 0, a, k * n, n);
        for (double[] column : lines) {
            double entry = column[i];
            column[i] = column[k];
            column[k] = entry;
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

    private static int middle(int from, int to) {
        return from + ((to - from - 1) / PANEL + 1) / 2 * PANEL;
    }

    private static int largestFrom(int first, double[] column) {
        int best = first;
        double largest = Math.abs(column[first]);
        for (int i = first + 1; i < column.length; i++) {
            if (Math.abs(column[i]) > largest) {
                largest = Math.abs(column[i]);
                best = i;
            }
        }
        return best;
    }

    private static void raiseTo(double share, double[] row, double[] least) {
        for (int j = 0; j < least.length; j++) {
            least[j] = Math.max(least[j], share * Math.abs(row[j]));
        }
    }

    private static void divide(double[] column, double pivot, int from) {
        for (int i = from; i < column.length; i++) {
            column[i] /= pivot;
        }
    }

    private static void subtract(double factor, double[] x, double[] y, int from, int to) {
        for (int i = from; i < to; i++) {
            y[i] -= factor * x[i];
        }
    }
}
