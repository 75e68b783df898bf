package dev.orthant.formulas.graph;

import java.util.Arrays;
import org.ejml.data.DMatrixRMaj;

/** A scalar, a row or a column, repeated to fill a shape. */
final class Expand extends PlainNode {
    private Expand(Node a, int rows, int columns) {
        super(rows, columns, a);
    }

    static Node of(Node a, int rows, int columns) {
        if (a.rows == rows && a.columns == columns) {
            return a;
        }
        return a.graph.intern(new Expand(a instanceof Expand ? a.inputs[0] : a, rows, columns));
    }

    @Override
    boolean isImplicit() {
        return !isVector();
    }

    @Override
    public void compute(DMatrixRMaj[] in, DMatrixRMaj out) {
        DMatrixRMaj a = in[0];
        if (a.getNumElements() == 1) {
            Arrays.fill(out.data, 0, rows * columns, a.data[0]);
            return;
        }
        for (int i = 0; i < rows; i++) {
            if (a.numRows == 1) {
                System.arraycopy(a.data, 0, out.data, i * columns, columns);
            } else {
                Arrays.fill(out.data, i * columns, (i + 1) * columns, a.data[i]);
            }
        }
    }

    @Override
    Node tangent(int input, Node change) {
        return of(change, rows, columns);
    }

    @Override
    Node adjoint(int input, Node weight) {
        return Sum.to(weight, inputs[0].rows, inputs[0].columns);
    }
}
