package dev.orthant.api.linalg;

import java.util.Arrays;
import java.util.Optional;
import org.ejml.data.DMatrixRMaj;

/** Cholesky's method, panel by panel. Each panel first takes the updates of the earlier ones that reach into its columns. */
final class Factoring {
    /** Smaller updates are quicker entry by entry than as a product. */
    private static final long LARGE_UPDATE = 20_000;

    private final Elimination plan;
    private final SparseMatrix matrix;
    private final double shift;
    private final double[][] panels;
    private final int[] panelOf;
    /** Where each position lies among the rows of the current panel. */
    private final int[] place;
    /** The panels that wait to update each panel form a list; each has got as far as some row. */
    private final int[] firstWaiting;

    private final int[] nextWaiting;
    private final int[] reached;
    private final DMatrixRMaj tall = new DMatrixRMaj(0, 0);
    private final DMatrixRMaj top = new DMatrixRMaj(0, 0);
    private final DMatrixRMaj product = new DMatrixRMaj(0, 0);

    Factoring(Elimination plan, SparseMatrix matrix, double shift) {
        this.plan = plan;
        this.matrix = matrix;
        this.shift = shift;
        this.panels = new double[plan.rows.length][];
        this.panelOf = new int[matrix.rows()];
        this.place = new int[matrix.rows()];
        this.firstWaiting = new int[panels.length];
        this.nextWaiting = new int[panels.length];
        this.reached = new int[panels.length];
        Arrays.fill(firstWaiting, -1);
        for (int k = 0; k < panels.length; k++) {
            Arrays.fill(panelOf, plan.starts[k], plan.starts[k + 1], k);
        }
    }

    Optional<double[][]> run() {
        for (int k = 0; k < panels.length; k++) {
            load(k);
            for (int source = firstWaiting[k], next; source >= 0; source = next) {
                next = nextWaiting[source];
                await(source, update(k, source));
            }
            if (!divide(k)) {
                return Optional.empty();
            }
            await(k, width(k));
        }
        return Optional.of(panels);
    }

    private int width(int panel) {
        return plan.starts[panel + 1] - plan.starts[panel];
    }

    private void load(int k) {
        int[] rows = plan.rows[k];
        int width = width(k);
        panels[k] = new double[rows.length * width];
        for (int i = 0; i < rows.length; i++) {
            place[rows[i]] = i;
        }
        for (int column = 0; column < width; column++) {
            int variable = plan.order[rows[column]];
            panels[k][column * width + column] = shift;
            for (int at = matrix.rowStarts()[variable]; at < matrix.rowStarts()[variable + 1]; at++) {
                int row = plan.position[matrix.columnIndices()[at]];
                if (row >= rows[column]) {
                    if (place[row] >= rows.length || rows[place[row]] != row) {
                        throw new IllegalArgumentException("the matrix has an entry outside the pattern planned for");
                    }
                    panels[k][place[row] * width + column] += matrix.values()[at];
                }
            }
        }
    }

    private void await(int source, int row) {
        reached[source] = row;
        if (row < plan.rows[source].length) {
            int target = panelOf[plan.rows[source][row]];
            nextWaiting[source] = firstWaiting[target];
            firstWaiting[target] = source;
        }
    }

    /** Returns the source's first row beyond the target's columns. */
    private int update(int target, int source) {
        int[] rows = plan.rows[source];
        int depth = width(source);
        int width = width(target);
        int from = reached[source];
        int to = from;
        while (to < rows.length && rows[to] < plan.starts[target + 1]) {
            to++;
        }
        boolean isLarge = depth >= 8 && (long) (rows.length - from) * (to - from) * depth > LARGE_UPDATE;
        if (isLarge) {
            product.reshape(rows.length - from, to - from);
            Linalg.multiplyTransB(1, slice(source, from, rows.length, tall), slice(source, from, to, top), 0, product);
        }
        double[] in = panels[source];
        double[] out = panels[target];
        for (int i = from; i < rows.length; i++) {
            int base = place[rows[i]] * width - plan.starts[target];
            for (int j = from, end = Math.min(to, i + 1); j < end; j++) {
                out[base + rows[j]] -= isLarge
                        ? product.data[(i - from) * (to - from) + j - from]
                        : dot(in, i * depth, j * depth, depth);
            }
        }
        return to;
    }

    private DMatrixRMaj slice(int panel, int from, int to, DMatrixRMaj out) {
        out.reshape(to - from, width(panel));
        System.arraycopy(panels[panel], from * out.numCols, out.data, 0, out.getNumElements());
        return out;
    }

    private boolean divide(int k) {
        double[] panel = panels[k];
        int width = width(k);
        for (int i = 0; i < plan.rows[k].length; i++) {
            for (int j = 0; j < Math.min(i, width); j++) {
                panel[i * width + j] =
                        (panel[i * width + j] - dot(panel, i * width, j * width, j)) / panel[j * width + j];
            }
            if (i < width) {
                double pivot = panel[i * width + i] - dot(panel, i * width, i * width, i);
                int variable = plan.order[plan.rows[k][i]];
                // A pivot that is all rounding could as well be negative.
                if (!(pivot > 4e-16 * (matrix.get(variable, variable) + shift)
                        && pivot > 0
                        && Double.isFinite(pivot))) {
                    return false;
                }
                panel[i * width + i] = Math.sqrt(pivot);
            }
        }
        return true;
    }

    private static double dot(double[] entries, int first, int second, int count) {
        double sum = 0;
        for (int k = 0; k < count; k++) {
            sum += entries[first + k] * entries[second + k];
        }
        return sum;
    }
}
