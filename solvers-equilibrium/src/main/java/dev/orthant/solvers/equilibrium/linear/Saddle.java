package dev.orthant.solvers.equilibrium.linear;

import dev.orthant.api.Shape;
import dev.orthant.api.linalg.SparseMatrix;
import java.util.Arrays;
import org.ejml.data.DMatrixRMaj;

/**
 * The matrix diag(weights) [J/unit, Aᵀ; −A, 0] + diag(shifts) of a Newton step under linear constraints. A weight of 0 fixes an
 * entry of the step, or drops a constraint.
 */
final class Saddle {
    final int n;
    final int size;
    final double[] weights;
    final double[] shifts;
    private final Jacobian jacobian;
    private final SparseMatrix rows;
    private final SparseMatrix columns;
    private final DMatrixRMaj entries;
    private final DMatrixRMaj image;
    double unit = 1;

    Saddle(Jacobian jacobian, SparseMatrix rows, Shape shape) {
        this.jacobian = jacobian;
        this.rows = rows;
        this.columns = rows.transpose();
        this.n = shape.size();
        this.size = n + rows.rows();
        this.weights = new double[size];
        this.shifts = new double[size];
        this.entries = shape.zeros();
        this.image = shape.zeros();
    }

    void apply(DMatrixRMaj u, DMatrixRMaj out) {
        System.arraycopy(u.data, 0, entries.data, 0, n);
        jacobian.apply(entries, image);
        for (int i = 0; i < size; i++) {
            out.data[i] = i < n ? image.data[i] / unit : 0;
        }
        for (int j = n; j < size; j++) {
            for (int p = rows.rowStarts()[j - n]; p < rows.rowStarts()[j - n + 1]; p++) {
                int i = rows.columnIndices()[p];
                out.data[i] += rows.values()[p] * u.data[j];
                out.data[j] -= rows.values()[p] * u.data[i];
            }
        }
        for (int i = 0; i < size; i++) {
            out.data[i] = weights[i] * out.data[i] + shifts[i] * u.data[i];
        }
    }

    void writeDense(double[] out) {
        double[] slopes = jacobian.dense().data;
        Arrays.fill(out, 0);
        for (int i = 0; i < n; i++) {
            double factor = weights[i] / unit;
            for (int j = 0; j < n && factor != 0; j++) {
                out[i * size + j] = factor * slopes[i * n + j];
            }
        }
        for (int j = n; j < size; j++) {
            for (int p = rows.rowStarts()[j - n]; p < rows.rowStarts()[j - n + 1]; p++) {
                int i = rows.columnIndices()[p];
                out[i * size + j] = weights[i] * rows.values()[p];
                out[j * size + i] = -weights[j] * rows.values()[p];
            }
        }
        for (int i = 0; i < size; i++) {
            out[i * size + i] += shifts[i];
        }
    }

    /** Returns the pattern, for a Jacobian with this one. */
    SparseMatrix pattern(SparseMatrix slopes) {
        int[] starts = new int[size + 1];
        int[] indices = new int[slopes.entries() + 2 * rows.entries() + size];
        int next = 0;
        for (int i = 0; i < size; i++) {
            indices[next++] = i;
            if (i < n) {
                next = append(columns, i, n, i, indices, append(slopes, i, 0, i, indices, next));
            } else {
                next = append(rows, i - n, 0, i, indices, next);
            }
            Arrays.sort(indices, starts[i], next);
            starts[i + 1] = next;
        }
        return SparseMatrix.ofRows(size, starts, Arrays.copyOf(indices, next), new double[next]);
    }

    /** Writes the values of the transpose of {@link #pattern}. */
    void writeTranspose(SparseMatrix slopes, SparseMatrix out) {
        for (int j = 0; j < size; j++) {
            for (int p = out.rowStarts()[j]; p < out.rowStarts()[j + 1]; p++) {
                int i = out.columnIndices()[p];
                out.values()[p] = (weights[i] == 0 ? 0 : weights[i] * entry(slopes, i, j)) + (i == j ? shifts[i] : 0);
            }
        }
    }

    private double entry(SparseMatrix slopes, int i, int j) {
        if (i < n) {
            return j < n ? slopes.get(i, j) / unit : columns.get(i, j - n);
        }
        return j < n ? -columns.get(j, i - n) : 0;
    }

    private static int append(SparseMatrix from, int row, int offset, int diagonal, int[] indices, int place) {
        int next = place;
        for (int p = from.rowStarts()[row]; p < from.rowStarts()[row + 1]; p++) {
            if (from.columnIndices()[p] + offset != diagonal) {
                indices[next++] = from.columnIndices()[p] + offset;
            }
        }
        return next;
    }
}
