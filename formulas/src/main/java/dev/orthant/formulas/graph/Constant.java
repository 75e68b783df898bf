package dev.orthant.formulas.graph;

import org.ejml.data.DMatrixRMaj;
import org.jspecify.annotations.Nullable;

/** A number or a dense matrix that is given, and kept without copying. */
public final class Constant extends PlainNode {
    private final DMatrixRMaj value;

    private Constant(Graph graph, DMatrixRMaj value) {
        super(graph, 0, value.numRows, value.numCols);
        this.value = value;
    }

    public static Node of(Graph graph, DMatrixRMaj value) {
        return graph.intern(new Constant(graph, value));
    }

    public static Node of(Graph graph, double value) {
        return of(graph, DMatrixRMaj.wrap(1, 1, new double[] {value}));
    }

    public static Node filled(Graph graph, double value, int rows, int columns) {
        return Expand.of(of(graph, value), rows, columns);
    }

    DMatrixRMaj value() {
        return value;
    }

    @Override
    public boolean isView() {
        return true;
    }

    @Override
    public void compute(DMatrixRMaj[] in, DMatrixRMaj out) {
        out.data = value.data;
    }

    @Override
    @Nullable
    Node tangent(int input, Node change) {
        return null;
    }

    @Override
    Object[] parameters() {
        return new Object[] {isScalar() ? Double.valueOf(value.data[0]) : value};
    }
}
