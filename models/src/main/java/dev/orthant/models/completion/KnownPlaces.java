package dev.orthant.models.completion;

import dev.orthant.api.linalg.Parallel;
import dev.orthant.api.linalg.SparseMatrix;
import java.util.Arrays;
import java.util.function.IntConsumer;
import org.ejml.data.DMatrixRMaj;

/**
 * The places of the known entries, seen from both factors at once: the matrix [0 M; Mᵀ 0], whose product with L above R is MR
 * above MᵀL. An array of its values holds those of M by rows, and then their mirror images.
 */
final class KnownPlaces {
    private static final int CHUNK_ENTRIES = 1 << 14;

    private final SparseMatrix known;
    private final SparseMatrix both;

    /** Where each entry of the transpose lies among those of M. */
    private final int[] origins;

    KnownPlaces(SparseMatrix known) {
        int entries = known.entries();
        int rows = known.rows();
        int[] starts = Arrays.copyOf(known.rowStarts(), rows + known.columns() + 1);
        int[] columns = new int[Math.multiplyExact(2, entries)];
        for (int k = 0; k < entries; k++) {
            starts[rows + known.columnIndices()[k] + 1]++;
        }
        for (int line = rows + 1; line < starts.length; line++) {
            starts[line] += starts[line - 1];
        }
        this.known = known;
        this.origins = new int[entries];
        int[] next = Arrays.copyOfRange(starts, rows, starts.length);
        double[] values = Arrays.copyOf(known.values(), columns.length);
        for (int row = 0; row < rows; row++) {
            placeRow(row, next, columns);
        }
        mirror(values);
        this.both = SparseMatrix.ofRows(starts.length - 1, starts, columns, values);
    }

    /** Returns the matrix of the known entries themselves. */
    SparseMatrix both() {
        return both;
    }

    /** Writes the entries of LRᵀ − M. */
    void misses(DMatrixRMaj x, double[] out) {
        forEachRow(row -> {
            for (int k = known.rowStarts()[row]; k < known.rowStarts()[row + 1]; k++) {
                out[k] = -known.values()[k];
            }
            addProducts(row, x, x, out);
        });
        mirror(out);
    }

    /** Writes the derivatives of those entries along u. */
    void changes(DMatrixRMaj x, DMatrixRMaj u, double[] out) {
        forEachRow(row -> {
            Arrays.fill(out, known.rowStarts()[row], known.rowStarts()[row + 1], 0);
            addProducts(row, x, u, out);
            addProducts(row, u, x, out);
        });
        mirror(out);
    }

    private void placeRow(int row, int[] next, int[] columns) {
        for (int k = known.rowStarts()[row]; k < known.rowStarts()[row + 1]; k++) {
            int column = known.columnIndices()[k];
            columns[k] = known.rows() + column;
            columns[next[column]] = row;
            origins[next[column]++ - origins.length] = k;
        }
    }

    /** Adds the products of a row of a's left factor with rows of b's right one. Five columns at once stay in registers. */
    private void addProducts(int row, DMatrixRMaj a, DMatrixRMaj b, double[] out) {
        int rank = a.numCols;
        int j = 0;
        for (; j + 5 <= rank; j += 5) {
            addFive(row, a.data, row * rank + j, b.data, j, rank, out);
        }
        for (; j + 2 <= rank; j += 2) {
            addTwo(row, a.data[row * rank + j], a.data[row * rank + j + 1], b.data, j, j + 1, rank, out);
        }
        if (j < rank) {
            addTwo(row, a.data[row * rank + j], 0, b.data, j, j, rank, out);
        }
    }

    private void addFive(int row, double[] a, int own, double[] b, int first, int rank, double[] out) {
        int[] columns = both.columnIndices();
        double a0 = a[own], a1 = a[own + 1], a2 = a[own + 2], a3 = a[own + 3], a4 = a[own + 4];
        for (int k = known.rowStarts()[row], end = known.rowStarts()[row + 1]; k < end; k++) {
            int at = columns[k] * rank + first;
            out[k] += (a0 * b[at] + a4 * b[at + 4]) + (a1 * b[at + 1] + a2 * b[at + 2]) + a3 * b[at + 3];
        }
    }

    private void addTwo(int row, double a0, double a1, double[] b, int first, int second, int rank, double[] out) {
        int[] columns = both.columnIndices();
        for (int k = known.rowStarts()[row], end = known.rowStarts()[row + 1]; k < end; k++) {
            out[k] += a0 * b[columns[k] * rank + first] + a1 * b[columns[k] * rank + second];
        }
    }

    private void mirror(double[] values) {
        Parallel.forEach((origins.length - 1) / CHUNK_ENTRIES + 1, chunk -> {
            for (int k = chunk * CHUNK_ENTRIES, end = Math.min(origins.length, k + CHUNK_ENTRIES); k < end; k++) {
                values[origins.length + k] = values[origins[k]];
            }
        });
    }

    private void forEachRow(IntConsumer work) {
        long rows = known.rows();
        int chunks = Math.min(known.rows(), 1 + known.entries() / CHUNK_ENTRIES);
        Parallel.forEach(chunks, chunk -> {
            for (int row = (int) (rows * chunk / chunks), end = (int) (rows * (chunk + 1) / chunks); row < end; row++) {
                work.accept(row);
            }
        });
    }
}
