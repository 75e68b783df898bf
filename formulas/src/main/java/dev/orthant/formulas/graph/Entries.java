package dev.orthant.formulas.graph;

import dev.orthant.api.linalg.SparseMatrix;
import java.util.Arrays;
import org.ejml.data.DMatrixSparseCSC;

/** Collects the entries of a sparse matrix in any order. Those at the same place add up. */
final class Entries {
    private final Graph graph;
    private final int rows;
    private final int columns;
    private final int[] rowOf;
    private final int[] columnOf;
    private final double[] values;
    private int count;

    Entries(Graph graph, int rows, int columns, long capacity) {
        graph.reserve(Math.max(capacity, Math.max(rows, columns)), 1);
        // Sorting needs several copies of the entries.
        for (int copy = 0; copy < 4; copy++) {
            graph.reserve(capacity, 1);
        }
        this.graph = graph;
        this.rows = rows;
        this.columns = columns;
        this.rowOf = new int[(int) capacity];
        this.columnOf = new int[(int) capacity];
        this.values = new double[(int) capacity];
    }

    /** Returns how many entries {@link #addBlock} may add for a constant. */
    static long count(Node block) {
        return block.isSparse() ? block.sparse().entries() : block.size();
    }

    static SparseMatrix multiply(Graph graph, SparseMatrix a, SparseMatrix b) {
        int[] starts = b.rowStarts();
        long products = 0;
        for (int inner : a.columnIndices()) {
            products += starts[inner + 1] - starts[inner];
        }
        Entries entries = new Entries(graph, a.rows(), b.columns(), products);
        for (int i = 0; i < a.rows(); i++) {
            for (int k = a.rowStarts()[i]; k < a.rowStarts()[i + 1]; k++) {
                int inner = a.columnIndices()[k];
                for (int l = starts[inner]; l < starts[inner + 1]; l++) {
                    entries.add(i, b.columnIndices()[l], a.values()[k] * b.values()[l]);
                }
            }
        }
        return entries.matrix();
    }

    void add(int row, int column, double value) {
        if (value != 0) {
            rowOf[count] = row;
            columnOf[count] = column;
            values[count++] = value;
        }
    }

    /** Adds a multiple of a constant, with its first entry at the given place. */
    void addBlock(int top, int left, double factor, Node block) {
        if (block.isSparse()) {
            SparseMatrix matrix = block.sparse();
            for (int i = 0; i < block.rows; i++) {
                for (int k = matrix.rowStarts()[i]; k < matrix.rowStarts()[i + 1]; k++) {
                    add(top + i, left + matrix.columnIndices()[k], factor * matrix.values()[k]);
                }
            }
        } else {
            double[] dense = graph.value(block).data;
            for (int k = 0; k < block.size(); k++) {
                add(top + k / block.columns, left + k % block.columns, factor * dense[k]);
            }
        }
    }

    Node node() {
        return SparseConstant.of(graph, matrix());
    }

    SparseMatrix matrix() {
        DMatrixSparseCSC byColumn = new DMatrixSparseCSC(rows, columns, count);
        int[] lastSeenAt = new int[rows];
        Arrays.fill(lastSeenAt, -1);
        int[] order = orderByColumn();
        int next = 0;
        for (int j = 0; j < columns; j++) {
            for (; next < count && columnOf[order[next]] == j; next++) {
                int row = rowOf[order[next]];
                if (lastSeenAt[row] < byColumn.col_idx[j]) {
                    lastSeenAt[row] = byColumn.nz_length++;
                    byColumn.nz_rows[lastSeenAt[row]] = row;
                }
                byColumn.nz_values[lastSeenAt[row]] += values[order[next]];
            }
            byColumn.col_idx[j + 1] = byColumn.nz_length;
        }
        return SparseMatrix.of(byColumn);
    }

    private int[] orderByColumn() {
        int[] next = new int[columns + 1];
        for (int k = 0; k < count; k++) {
            next[columnOf[k] + 1]++;
        }
        for (int j = 0; j < columns; j++) {
            next[j + 1] += next[j];
        }
        int[] order = new int[count];
        for (int k = 0; k < count; k++) {
            order[next[columnOf[k]]++] = k;
        }
        return order;
    }
}
