package dev.orthant.sets.closed;

import dev.orthant.api.Shape;
import dev.orthant.api.linalg.Linalg;
import java.util.Arrays;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.decomposition.svd.SafeSvd_DDRM;
import org.ejml.dense.row.decomposition.svd.SvdImplicitQrDecompose_DDRM;

/** The thin singular value decomposition of matrices of one shape, at any scale and in reused buffers. */
public final class SingularValues {
    private final SafeSvd_DDRM decomposition =
            new SafeSvd_DDRM(new SvdImplicitQrDecompose_DDRM(true, true, true, false));
    private final DMatrixRMaj scaled;
    private final DMatrixRMaj left;
    private final DMatrixRMaj right;
    private final double[] values;

    public SingularValues(Shape shape) {
        values = new double[Math.min(shape.rows(), shape.columns())];
        scaled = shape.zeros();
        left = new DMatrixRMaj(shape.rows(), values.length);
        right = new DMatrixRMaj(shape.columns(), values.length);
    }

    /** Returns the values in no order, for the caller to change. They are NaN if the matrix is not finite. */
    public double[] of(DMatrixRMaj matrix) {
        double largest = Linalg.maxAbs(matrix);
        double unit = Vectors.unit(largest);
        for (int i = 0; i < scaled.data.length; i++) {
            double entry = matrix.data[i] / unit;
            // EJML's iteration fails on entries whose squares underflow.
            scaled.data[i] = Math.abs(entry) < 1e-100 ? 0 : entry;
        }
        if (Double.isFinite(largest) && decomposition.decompose(scaled)) {
            decomposition.getU(left, false);
            decomposition.getV(right, false);
            Arrays.setAll(values, k -> unit * decomposition.getSingularValues()[k]);
        } else {
            Arrays.fill(values, Double.NaN);
        }
        return values;
    }

    /** Writes the matrix with the latest singular vectors and these values; once for each decomposition. */
    public void compose(double[] others, DMatrixRMaj out) {
        CommonOps_DDRM.multCols(left, others);
        Linalg.multiplyTransB(1, left, right, 0, out);
    }
}
