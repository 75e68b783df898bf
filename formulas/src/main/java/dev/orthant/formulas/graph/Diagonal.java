package dev.orthant.formulas.graph;

import java.util.Arrays;
import org.ejml.data.DMatrixRMaj;
import org.jspecify.annotations.Nullable;

/** The square matrix with a varying column on its diagonal. A constant one is sparse instead. */
public final class Diagonal extends PlainNode {
    private Diagonal(Node column) {
        super(column.rows, column.rows, column);
    }

    public static Node of(Node vector) {
        return of(vector, 0);
    }

    /** Puts a vector on the diagonal that lies {@code offset} places above the main one. */
    public static Node of(Node vector, int offset) {
        Graph graph = vector.graph;
        int n = (int) vector.size();
        int size = n + Math.abs(offset);
        if (size == 1) {
            return vector;
        }
        if (!vector.isConstant()) {
            Node main = n == 1 ? vector : graph.intern(new Diagonal(Reshape.of(vector, n, 1)));
            return offset == 0
                    ? main
                    : Product.of(
                            shift(graph, n, size, -offset),
                            Product.of(main, Transpose.of(shift(graph, n, size, offset))));
        }
        Entries entries = new Entries(graph, size, size, n);
        double[] values = graph.value(vector).data;
        for (int i = 0; i < n; i++) {
            entries.add(i + Math.max(0, -offset), i + Math.max(0, offset), values[i]);
        }
        return entries.node();
    }

    /** Returns the matrix that pads n rows to {@code size}, with zeros on top if the offset is positive. */
    private static Node shift(Graph graph, int n, int size, int offset) {
        Entries entries = new Entries(graph, size, n, n);
        for (int i = 0; i < n; i++) {
            entries.add(i + Math.max(0, offset), i, 1);
        }
        return entries.node();
    }

    /** Returns the diagonal that lies {@code offset} places above the main one, as a column. */
    public static Node extract(Node a, int offset) {
        return offset == 0 ? extract(a) : pick(a, offset);
    }

    /** Returns the diagonal of a matrix as a column. */
    public static Node extract(Node a) {
        Node unscaled = a.unscaled();
        if (unscaled != null) {
            return a.rescale(extract(unscaled));
        }
        if (a instanceof Diagonal) {
            return a.inputs[0];
        }
        if (a instanceof Expand && a.rows == a.columns) {
            return Expand.of(Reshape.of(a.inputs[0], (int) a.inputs[0].size(), 1), a.rows, 1);
        }
        if (a instanceof Combination sum && a.isImplicit()) {
            return sum.map(Diagonal::extract);
        }
        if (a instanceof Factored product && a.rows == a.columns) {
            return Sum.to(Binary.times(product.left(), Transpose.of(product.right())), a.rows, 1);
        }
        return pick(a, 0);
    }

    private static Node pick(Node a, int offset) {
        int top = Math.max(0, -offset);
        int left = Math.max(0, offset);
        long[] places = new long[Math.min(a.rows - top, a.columns - left)];
        for (int i = 0; i < places.length; i++) {
            places[i] = (long) (left + i) * a.rows + top + i;
        }
        return Gather.linear(a, places, places.length, 1);
    }

    /** Returns the diagonal of a square matrix that is known to hold nothing else, or else null. */
    public static @Nullable Node entriesIfDiagonal(Node a) {
        boolean diagonal = a instanceof Diagonal || (a.isSparse() && SparseConstant.isDiagonal(a.sparse()));
        return diagonal && a.rows == a.columns ? extract(a) : null;
    }

    @Override
    boolean isImplicit() {
        return true;
    }

    @Override
    public void compute(DMatrixRMaj[] in, DMatrixRMaj out) {
        Arrays.fill(out.data, 0, rows * rows, 0);
        for (int i = 0; i < rows; i++) {
            out.data[i * (rows + 1)] = in[0].data[i];
        }
    }

    @Override
    Node tangent(int input, Node change) {
        return of(change);
    }

    @Override
    Node adjoint(int input, Node weight) {
        return extract(weight);
    }
}
