package dev.orthant.models.seeking;

import dev.orthant.api.linalg.Linalg;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;

/** Small helpers for vectors of inputs and outputs, which are short enough to be made afresh. */
final class Vectors {
    private Vectors() {}

    static DMatrixRMaj minus(DMatrixRMaj first, DMatrixRMaj second) {
        return CommonOps_DDRM.subtract(first, second, null);
    }

    static double largestGap(DMatrixRMaj first, DMatrixRMaj second) {
        return Linalg.maxAbs(minus(first, second));
    }

    static DMatrixRMaj transposeTimes(DMatrixRMaj matrix, DMatrixRMaj other) {
        return CommonOps_DDRM.multTransA(matrix, other, null);
    }
}
