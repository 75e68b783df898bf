package dev.orthant.formulas.graph;

import dev.orthant.api.linalg.Linalg;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.SingularOps_DDRM;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;
import org.ejml.interfaces.decomposition.SingularValueDecomposition_F64;
import org.jspecify.annotations.Nullable;

/** The thin singular value decomposition, largest first: in one column the values, then U and V unless A is constant. */
final class Svd extends Node {
    private final int height;
    private final int width;
    private final int rank;

    private Svd(Node a, int rank) {
        super(a.isConstant() ? rank : rank * (1 + a.rows + a.columns), 1, a);
        this.height = a.rows;
        this.width = a.columns;
        this.rank = rank;
    }

    static Svd of(Node a) {
        a.graph.requireFactorisable(a);
        a.graph.requireFormable(a);
        return (Svd) a.graph.intern(new Svd(a, Math.min(a.rows, a.columns)));
    }

    Node largest() {
        return Gather.stretch(this, 0, 1, 1);
    }

    Node values() {
        return Gather.stretch(this, 0, rank, 1);
    }

    Node left() {
        return Gather.stretch(this, rank, height, rank);
    }

    Node right() {
        return Gather.stretch(this, rank * (1 + height), width, rank);
    }

    @Override
    public Kernel kernel() {
        return new Decomposer();
    }

    @Override
    @Nullable
    Node tangent(int input, Node change) {
        return null;
    }

    private final class Decomposer implements Kernel {
        private final boolean vectors = !isConstant();
        private final SingularValueDecomposition_F64<DMatrixRMaj> svd =
                DecompositionFactory_DDRM.svd(height, width, vectors, vectors, true);
        private final DMatrixRMaj scaled = new DMatrixRMaj(height, width);
        private final DMatrixRMaj u = new DMatrixRMaj(vectors ? height : 0, rank);
        private final DMatrixRMaj v = new DMatrixRMaj(vectors ? width : 0, rank);

        @Override
        public void compute(DMatrixRMaj[] in, DMatrixRMaj out) {
            double largest = Linalg.maxAbs(in[0]);
            if (largest == 0 || !Double.isFinite(largest)) {
                out.fill(largest);
                return;
            }
            CommonOps_DDRM.divide(in[0], largest, scaled);
            if (!svd.decompose(scaled)) {
                out.fill(Double.NaN);
                return;
            }
            double[] values = svd.getSingularValues();
            SingularOps_DDRM.descendingOrder(
                    vectors ? svd.getU(u, false) : null,
                    false,
                    values,
                    rank,
                    vectors ? svd.getV(v, false) : null,
                    false);
            for (int k = 0; k < rank; k++) {
                out.data[k] = largest * values[k];
            }
            if (vectors) {
                System.arraycopy(u.data, 0, out.data, rank, height * rank);
                System.arraycopy(v.data, 0, out.data, rank * (1 + height), width * rank);
            }
        }
    }
}
