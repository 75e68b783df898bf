package dev.orthant.formulas.graph;

import org.ejml.data.DMatrixRMaj;

/** The same entries, row by row, in another shape. */
public final class Reshape extends PlainNode {
    private Reshape(Node a, int rows, int columns) {
        super(rows, columns, a);
    }

    public static Node of(Node a, int rows, int columns) {
        Node entries = strip(a);
        if (entries.rows == rows && entries.columns == columns) {
            return entries;
        }
        return a.graph.intern(new Reshape(entries, rows, columns));
    }

    /** Returns the node that holds these entries. */
    public static Node strip(Node a) {
        return a instanceof Reshape ? a.inputs[0] : a;
    }

    @Override
    public boolean isView() {
        return true;
    }

    @Override
    public void compute(DMatrixRMaj[] in, DMatrixRMaj out) {
        out.data = in[0].data;
    }

    @Override
    Node tangent(int input, Node change) {
        return of(change, rows, columns);
    }

    @Override
    Node adjoint(int input, Node weight) {
        return of(weight, inputs[0].rows, inputs[0].columns);
    }
}
