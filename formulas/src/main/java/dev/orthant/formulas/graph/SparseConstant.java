package dev.orthant.formulas.graph;

import dev.orthant.api.linalg.SparseMatrix;
import java.util.function.DoubleUnaryOperator;
import org.ejml.data.DMatrixRMaj;
import org.jspecify.annotations.Nullable;

/** A sparse matrix, and the operations that keep it so. Its kernel makes it dense, for operations that know no better. */
public final class SparseConstant extends PlainNode {
    private final SparseMatrix matrix;
    private @Nullable Node transpose;

    private SparseConstant(Graph graph, SparseMatrix matrix) {
        super(graph, 0, matrix.rows(), matrix.columns());
        this.matrix = matrix;
    }

    /** Returns a sparse node, except for a vector, which is better dense. */
    public static Node of(Graph graph, SparseMatrix matrix) {
        SparseConstant node = new SparseConstant(graph, matrix);
        return node.isVector() ? Constant.of(graph, graph.value(node)) : graph.intern(node);
    }

    public static Node identity(Graph graph, int rows, int columns) {
        Entries entries = new Entries(graph, rows, columns, Math.min(rows, columns));
        for (int i = 0; i < Math.min(rows, columns); i++) {
            entries.add(i, i, 1);
        }
        return entries.node();
    }

    public static Node zeros(Graph graph, int rows, int columns) {
        return new Entries(graph, rows, columns, 0).node();
    }

    /** Applies a function that takes 0 to 0. */
    static Node map(Node sparse, DoubleUnaryOperator function) {
        SparseMatrix matrix = sparse.sparse();
        sparse.graph.reserve(matrix.entries(), 1);
        double[] mapped = new double[matrix.entries()];
        for (int k = 0; k < mapped.length; k++) {
            mapped[k] = function.applyAsDouble(matrix.values()[k]);
        }
        return of(sparse.graph, matrix.withValues(mapped));
    }

    /** Combines a sparse matrix with a constant that expands to its shape; null if its zeros might not stay zero. */
    static @Nullable Node combine(Pairwise function, Node sparse, Node other) {
        Graph graph = sparse.graph;
        boolean bothSparse = other.isSparse();
        if (bothSparse ? function != Pairwise.TIMES : !keepsZeros(function, graph.value(other))) {
            return null;
        }
        SparseMatrix matrix = sparse.sparse();
        graph.reserve(matrix.entries(), 1);
        double[] combined = new double[matrix.entries()];
        for (int i = 0; i < sparse.rows; i++) {
            for (int k = matrix.rowStarts()[i]; k < matrix.rowStarts()[i + 1]; k++) {
                int j = matrix.columnIndices()[k];
                double partner = bothSparse
                        ? other.sparse().get(i, j)
                        : graph.value(other).get(other.rows == 1 ? 0 : i, other.columns == 1 ? 0 : j);
                combined[k] = function.apply(matrix.values()[k], partner);
            }
        }
        return of(graph, matrix.withValues(combined));
    }

    private static boolean keepsZeros(Pairwise function, DMatrixRMaj other) {
        for (int k = 0; k < other.getNumElements(); k++) {
            if (function.apply(0, other.data[k]) != 0) {
                return false;
            }
        }
        return true;
    }

    /** Returns the entries where some rows meet some columns. */
    static Node select(Node sparse, int[] rowList, int[] columnList) {
        SparseMatrix picked = Entries.multiply(sparse.graph, selector(sparse, rowList, sparse.rows), sparse.sparse());
        return of(
                sparse.graph,
                Entries.multiply(
                        sparse.graph,
                        picked,
                        selector(sparse, columnList, sparse.columns).transpose()));
    }

    private static SparseMatrix selector(Node sparse, int[] list, int extent) {
        Entries entries = new Entries(sparse.graph, list.length, extent, list.length);
        for (int i = 0; i < list.length; i++) {
            entries.add(i, list[i], 1);
        }
        return entries.matrix();
    }

    static boolean isDiagonal(SparseMatrix matrix) {
        for (int i = 0; i < matrix.rows(); i++) {
            for (int k = matrix.rowStarts()[i]; k < matrix.rowStarts()[i + 1]; k++) {
                if (matrix.columnIndices()[k] != i) {
                    return false;
                }
            }
        }
        return true;
    }

    /** Returns the transpose: this very node if the matrix is symmetric, since equal nodes are merged. */
    Node transpose() {
        if (transpose == null) {
            transpose = of(graph, matrix.transpose());
        }
        return transpose;
    }

    @Override
    public boolean isSparse() {
        return true;
    }

    @Override
    SparseMatrix sparse() {
        return matrix;
    }

    @Override
    boolean isImplicit() {
        return true;
    }

    @Override
    public void compute(DMatrixRMaj[] in, DMatrixRMaj out) {
        for (int i = 0; i < rows; i++) {
            for (int k = matrix.rowStarts()[i]; k < matrix.rowStarts()[i + 1]; k++) {
                out.data[i * columns + matrix.columnIndices()[k]] = matrix.values()[k];
            }
        }
    }

    @Override
    @Nullable
    Node tangent(int input, Node change) {
        return null;
    }

    @Override
    Object[] parameters() {
        return new Object[] {matrix.rowStarts(), matrix.columnIndices(), matrix.values()};
    }
}
