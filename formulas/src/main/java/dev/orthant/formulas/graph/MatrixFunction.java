package dev.orthant.formulas.graph;

import org.ejml.data.DMatrixRMaj;

/** A function of a matrix whose value is read off a decomposition. That has no derivative, so this supplies its own. */
abstract class MatrixFunction extends PlainNode {
    MatrixFunction(Node matrix, Node value) {
        super(value.rows, value.columns, matrix, value);
    }

    @Override
    public final boolean isView() {
        return true;
    }

    @Override
    public final void compute(DMatrixRMaj[] in, DMatrixRMaj out) {
        out.data = in[1].data;
    }
}
