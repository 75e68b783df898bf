package dev.orthant.manifolds;

import dev.orthant.api.linalg.Linalg;
import java.util.Arrays;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;
import org.ejml.interfaces.decomposition.QRDecomposition;

/** EJML's QR for columns that are nearly dependent or of extreme lengths, with a test of their rank. */
final class HouseholderQr {
    /** Keeps the direction of a very short column visible in R, at the price of a change this small. */
    private static final double LEAST_WEIGHT = 1e-13;

    private final QRDecomposition<DMatrixRMaj> decomposition = DecompositionFactory_DDRM.qr();
    private final double[] scales;

    HouseholderQr(int p) {
        this.scales = new double[p];
    }

    /** Replaces y by Q and writes a multiple of R, or returns false if the columns are dependent or not finite. */
    boolean decompose(DMatrixRMaj y, DMatrixRMaj r) {
        double largest = measureColumns(y);
        if (!Double.isFinite(largest)) {
            return false;
        }
        for (double scale : scales) {
            if (scale == 0) {
                return false;
            }
        }
        CommonOps_DDRM.divideCols(y, scales);
        if (!decomposition.decompose(y)) {
            return false;
        }
        decomposition.getR(r, true);
        if (!hasFullRank(r, y.numRows)) {
            return false;
        }
        decomposition.getQ(y, true);
        for (int j = 0; j < scales.length; j++) {
            scales[j] = Math.max(LEAST_WEIGHT, scales[j] / largest);
        }
        CommonOps_DDRM.multCols(r, scales);
        for (int j = 0; j < scales.length; j++) {
            scales[j] = Math.signum(r.unsafe_get(j, j));
        }
        CommonOps_DDRM.multCols(y, scales);
        CommonOps_DDRM.multRows(scales, r);
        return true;
    }

    /** Records each column's largest magnitude, and returns the largest of all. */
    private double measureColumns(DMatrixRMaj y) {
        Arrays.fill(scales, 0);
        for (int i = 0; i < y.numRows; i++) {
            for (int j = 0; j < scales.length; j++) {
                scales[j] = Math.max(scales[j], Math.abs(y.unsafe_get(i, j)));
            }
        }
        double largest = 0;
        for (double scale : scales) {
            largest = Math.max(largest, scale);
        }
        return largest;
    }

    /** A diagonal entry is its column's distance from the span of those before, and must rise above the rounding. */
    private static boolean hasFullRank(DMatrixRMaj r, int rows) {
        double rounding = Math.ulp(1.0) * (16 + rows) * Linalg.norm(r);
        for (int j = 0; j < r.numCols; j++) {
            if (!(Math.abs(r.unsafe_get(j, j)) > rounding)) {
                return false;
            }
        }
        return true;
    }
}
