package dev.orthant.formulas.graph;

import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;

/** The transpose of a dense matrix. Products read through it, so it is seldom formed. */
public final class Transpose extends PlainNode {
    private static final int TILE = 32;

    private Transpose(Node a) {
        super(a.columns, a.rows, a);
    }

    public static Node of(Node a) {
        if (a.isVector()) {
            return Reshape.of(a, a.columns, a.rows);
        }
        if (a instanceof Transpose) {
            return a.inputs[0];
        }
        Node unscaled = a.unscaled();
        if (unscaled != null) {
            return a.rescale(of(unscaled));
        }
        if (a.isImplicit()) {
            return ofImplicit(a);
        }
        // With A' and A one node, the gradient of x'*A*x finds its product already taken.
        if (a.rows == a.columns && a.isConstant() && !(a instanceof Factored) && a.graph.isSymmetric(a)) {
            return a;
        }
        return a.graph.intern(new Transpose(a));
    }

    private static Node ofImplicit(Node a) {
        if (a instanceof SparseConstant sparse) {
            return sparse.transpose();
        }
        if (a instanceof Factored product) {
            return Product.of(of(product.right()), of(product.left()));
        }
        if (a instanceof Combination sum) {
            return sum.map(Transpose::of);
        }
        return a instanceof Diagonal ? a : Expand.of(of(a.inputs[0]), a.columns, a.rows);
    }

    static boolean isSymmetric(DMatrixRMaj a) {
        int n = a.numRows;
        for (int left = 0; left < n; left += TILE) {
            for (int i = left; i < n; i++) {
                for (int j = left; j < Math.min(left + TILE, i); j++) {
                    if (a.data[i * n + j] != a.data[j * n + i]) {
                        return false;
                    }
                }
            }
        }
        return true;
    }

    @Override
    public void compute(DMatrixRMaj[] in, DMatrixRMaj out) {
        CommonOps_DDRM.transpose(in[0], out);
    }

    @Override
    Node tangent(int input, Node change) {
        return of(change);
    }

    @Override
    Node adjoint(int input, Node weight) {
        return of(weight);
    }
}
