package dev.orthant.formulas.graph;

import dev.orthant.api.linalg.Linalg;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.decomposition.qr.QRDecompositionHouseholderColumn_DDRM;
import org.ejml.interfaces.decomposition.QRDecomposition;

/** The left inverse of a tall matrix, by QR. It is NaN if the columns are dependent to working precision. */
final class PseudoInverse extends Node {
    private PseudoInverse(Node a) {
        super(a.columns, a.rows, a);
    }

    static Node of(Node a) {
        a.graph.requireFactorisable(a);
        return a.graph.intern(new PseudoInverse(a));
    }

    @Override
    public Kernel kernel() {
        return new Householder(columns, rows);
    }

    /** With P the left inverse of A, the change is -P dA P + P P' dA' (I - A P), bracketed so that I is never formed. */
    @Override
    Node tangent(int input, Node change) {
        Node changeTransposed = Transpose.of(change);
        Node outsideRange =
                Combination.minus(changeTransposed, Product.of(Product.of(changeTransposed, inputs[0]), this));
        return Combination.minus(
                Product.of(Product.of(this, Transpose.of(this)), outsideRange),
                Product.of(Product.of(this, change), this));
    }

    private static final class Householder implements Kernel {
        private final QRDecomposition<DMatrixRMaj> qr = new QRDecompositionHouseholderColumn_DDRM();
        private final DMatrixRMaj q;
        private final DMatrixRMaj r;

        Householder(int height, int width) {
            this.q = new DMatrixRMaj(height, width);
            this.r = new DMatrixRMaj(width, width);
        }

        @Override
        public void compute(DMatrixRMaj[] in, DMatrixRMaj out) {
            if (Double.isFinite(Linalg.maxAbs(in[0])) && qr.decompose(in[0]) && hasFullRank(qr.getR(r, true))) {
                CommonOps_DDRM.transpose(qr.getQ(q, true), out);
                Rows.solveUpper(r, out);
            } else {
                out.fill(Double.NaN);
            }
        }

        /** Judges each column by its own size, so that its units do not matter. */
        private boolean hasFullRank(DMatrixRMaj triangle) {
            for (int j = 0; j < triangle.numCols; j++) {
                double rounding = 4 * Math.sqrt(q.numRows) * Math.ulp(1.0);
                for (int i = 0; i <= j; i++) {
                    if (Math.abs(triangle.get(j, j)) <= rounding * Math.abs(triangle.get(i, j))) {
                        return false;
                    }
                }
            }
            return true;
        }
    }
}
