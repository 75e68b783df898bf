package dev.orthant.solvers.equilibrium.linear;

import dev.orthant.api.linalg.SparseMatrix;
import dev.orthant.api.problem.RunContext;
import java.util.Arrays;

/**
 * Gilbert and Peierls's elimination, column by column in a given order. It prefers diagonal pivots, which keep the fill that the
 * order was made for, and gives up when the factors outgrow a budget that depends on the matrix alone.
 */
final class SparseLu implements Factors {
    private static final double DIAGONAL_SHARE = 1e-3;
    private static final long SPARE_ENTRIES = 12_000_000;
    private static final long SPARE_WORK = 5_000_000_000L;

    /** How a factorisation ended. */
    enum Outcome {
        DONE,
        SINGULAR,
        TOO_LARGE
    }

    private final int n;
    private final int[] order;
    /** Step k stores its column of U from starts[k], and of L from middles[k]. Both are indexed by the matrix's rows. */
    private final int[] starts;

    private final int[] middles;
    private final double[] pivots;
    private final int[] pivotRows;
    private final int[] stepOfRow;
    private final int[] visited;
    /** The search's stack grows from the front, and the rows that it has finished from the back. */
    private final int[] reached;

    private final int[] cursors;
    private final double[] work;
    private int[] rows = new int[0];
    private double[] values = new double[0];
    private long operations;

    SparseLu(int[] order) {
        this.n = order.length;
        this.order = order;
        this.starts = new int[n + 1];
        this.middles = new int[n];
        this.pivots = new double[n];
        this.pivotRows = new int[n];
        this.stepOfRow = new int[n];
        this.visited = new int[n];
        this.reached = new int[n];
        this.cursors = new int[n];
        this.work = new double[n];
    }

    /** Factorises the matrix whose transpose this is, unless a pivot is at most this share of its column. */
    Outcome factor(SparseMatrix columns, double leastPivot, RunContext context) {
        Arrays.fill(stepOfRow, -1);
        Arrays.fill(visited, -1);
        Arrays.fill(work, 0);
        operations = 0;
        for (int k = 0; k < n; k++) {
            if (k % 256 == 0) {
                context.checkpoint();
            }
            int top = n;
            double size = 0;
            for (int p = columns.rowStarts()[order[k]]; p < columns.rowStarts()[order[k] + 1]; p++) {
                int row = columns.columnIndices()[p];
                work[row] = columns.values()[p];
                size = Math.max(size, Math.abs(work[row]));
                top = work[row] == 0 || visited[row] == k ? top : search(row, k, top);
            }
            long needed = (long) starts[k] + n - top;
            if (needed > SPARE_ENTRIES + 2L * columns.entries() || operations > SPARE_WORK) {
                return Outcome.TOO_LARGE;
            }
            if (needed > rows.length) {
                rows = Arrays.copyOf(rows, (int) Math.max(columns.entries(), needed * 3 / 2));
                values = Arrays.copyOf(values, rows.length);
            }
            if (!eliminate(k, top, leastPivot * size)) {
                return Outcome.SINGULAR;
            }
        }
        return Outcome.DONE;
    }

    @Override
    public void solve(double[] b, double[] out) {
        System.arraycopy(b, 0, work, 0, n);
        for (int k = 0; k < n; k++) {
            subtract(work[pivotRows[k]], middles[k], starts[k + 1]);
        }
        for (int k = n - 1; k >= 0; k--) {
            out[order[k]] = work[pivotRows[k]] / pivots[k];
            subtract(out[order[k]], starts[k], middles[k]);
        }
    }

    @Override
    public boolean hasNegativeDeterminant() {
        boolean isNegative = false;
        Arrays.fill(visited, -1);
        for (int k = 0; k < n; k++) {
            isNegative ^= pivots[k] < 0;
            // Each cycle of the map from pivot rows to their columns is one exchange fewer than its length.
            for (int row = k; visited[row] < 0; row = order[stepOfRow[row]]) {
                visited[row] = 0;
                isNegative ^= row != k;
            }
        }
        return isNegative;
    }

    /** Lists the rows that an entry fills, each before those that depend on it, and returns the list's new front. */
    private int search(int root, int k, int front) {
        int top = front;
        int depth = 0;
        enter(root, k, 0);
        while (depth >= 0) {
            int step = stepOfRow[reached[depth]];
            int end = step < 0 ? 0 : starts[step + 1];
            int p = cursors[depth];
            while (p < end && visited[rows[p]] == k) {
                p++;
            }
            if (p < end) {
                cursors[depth] = p + 1;
                enter(rows[p], k, ++depth);
            } else {
                reached[--top] = reached[depth--];
            }
        }
        return top;
    }

    private void enter(int row, int k, int depth) {
        visited[row] = k;
        reached[depth] = row;
        cursors[depth] = stepOfRow[row] < 0 ? 0 : middles[stepOfRow[row]];
    }

    private boolean eliminate(int k, int top, double leastPivot) {
        int next = starts[k];
        for (int p = top; p < n; p++) {
            int step = stepOfRow[reached[p]];
            if (step >= 0) {
                subtract(work[reached[p]], middles[step], starts[step + 1]);
                next = store(reached[p], 1, next);
            }
        }
        middles[k] = next;
        int best = order[k];
        double largest = 0;
        for (int p = top; p < n; p++) {
            if (Math.abs(work[reached[p]]) > largest) {
                best = reached[p];
                largest = Math.abs(work[best]);
            }
        }
        if (!(largest > leastPivot)) {
            return false;
        }
        best = Math.abs(work[order[k]]) > DIAGONAL_SHARE * largest ? order[k] : best;
        pivots[k] = work[best];
        pivotRows[k] = best;
        stepOfRow[best] = k;
        work[best] = 0;
        for (int p = top; p < n; p++) {
            next = store(reached[p], pivots[k], next);
        }
        starts[k + 1] = next;
        return true;
    }

    /** Moves an entry from the work column to the factors, unless it is 0, and returns the next free place. */
    private int store(int row, double divisor, int place) {
        if (work[row] == 0) {
            return place;
        }
        rows[place] = row;
        values[place] = work[row] / divisor;
        work[row] = 0;
        return place + 1;
    }

    private void subtract(double factor, int from, int to) {
        operations += to - from;
        for (int p = from; p < to; p++) {
            work[rows[p]] -= factor * values[p];
        }
    }
}
