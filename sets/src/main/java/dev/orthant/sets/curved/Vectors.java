package dev.orthant.sets.curved;

import dev.orthant.api.linalg.Linalg;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;

/** Small measurements that the iterative projections share. */
final class Vectors {
    static final double EPSILON = Math.ulp(1.0);

    private Vectors() {}

    /** Returns ‖x − y‖, without overflow or underflow on the way. */
    static double between(DMatrixRMaj x, DMatrixRMaj y) {
        double largest = 0;
        int n = x.getNumElements();
        for (int i = 0; i < n; i++) {
            largest = Math.max(largest, Math.abs(x.data[i] - y.data[i]));
        }
        if (!(largest > 0 && largest < Double.POSITIVE_INFINITY)) {
            return largest;
        }
        double squares = 0;
        for (int i = 0; i < n; i++) {
            double share = (x.data[i] - y.data[i]) / largest;
            squares += share * share;
        }
        return largest * Math.sqrt(squares);
    }

    /** Returns the sum of |x| |y| over the entries, to which the rounding of ⟨x, y⟩ is proportional. */
    static double terms(DMatrixRMaj x, DMatrixRMaj y) {
        double sum = 0;
        for (int i = 0, n = x.getNumElements(); i < n; i++) {
            sum += Math.abs(x.data[i] * y.data[i]);
        }
        return sum;
    }

    /** Writes x at length 1, or 0 if it is 0, and returns its former length; out may be x. */
    static double normalize(DMatrixRMaj x, DMatrixRMaj out) {
        double length = Linalg.norm(x);
        CommonOps_DDRM.divide(x, length > 0 ? length : 1, out);
        return length;
    }

    /** Returns the size against which a projection x of y is held. One at 0 has no digits, and borrows from y. */
    static double scale(DMatrixRMaj x, DMatrixRMaj y) {
        return Math.max(Linalg.norm(x), 1e-3 * Math.min(1, Linalg.norm(y)));
    }

    static boolean isFinite(DMatrixRMaj x) {
        return Double.isFinite(Linalg.maxAbs(x));
    }
}
