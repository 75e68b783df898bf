package dev.orthant.manifolds;

import dev.orthant.api.linalg.Linalg;
import java.util.Arrays;
import java.util.Objects;
import java.util.function.DoubleUnaryOperator;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;
import org.ejml.interfaces.decomposition.EigenDecomposition_F64;

/** Functions of a small symmetric matrix. It shields EJML from entries on which its iteration would not end well. */
final class SymmetricSpectrum {
    private final EigenDecomposition_F64<DMatrixRMaj> decomposition;
    private final double[] values;
    private final DMatrixRMaj vectorsAsRows;
    private final DMatrixRMaj scratch;

    SymmetricSpectrum(int size) {
        this.decomposition = DecompositionFactory_DDRM.eig(size, true, true);
        this.values = new double[size];
        this.vectorsAsRows = new DMatrixRMaj(size, size);
        this.scratch = new DMatrixRMaj(size, size);
    }

    /** Takes a matrix apart, or returns false if it is not finite. */
    boolean decompose(DMatrixRMaj a) {
        double scale = Linalg.maxAbs(a);
        if (scale == 0 || values.length == 1) {
            Arrays.fill(values, a.data[0]);
            CommonOps_DDRM.setIdentity(vectorsAsRows);
            return Double.isFinite(scale);
        }
        CommonOps_DDRM.divide(a, scale, scratch);
        if (!Double.isFinite(scale) || !decomposition.decompose(scratch)) {
            return false;
        }
        for (int i = 0; i < values.length; i++) {
            values[i] = scale * decomposition.getEigenvalue(i).real;
            DMatrixRMaj vector = Objects.requireNonNull(decomposition.getEigenVector(i));
            System.arraycopy(vector.data, 0, vectorsAsRows.data, i * values.length, values.length);
        }
        return true;
    }

    /** Returns the least eigenvalue over the greatest. */
    double spread() {
        double least = values[0];
        double greatest = values[0];
        for (double value : values) {
            least = Math.min(least, value);
            greatest = Math.max(greatest, value);
        }
        return least / greatest;
    }

    /** Writes the matrix with the same eigenvectors and the function's values as eigenvalues. */
    void apply(DoubleUnaryOperator function, DMatrixRMaj out) {
        int size = values.length;
        for (int i = 0; i < size; i++) {
            double value = function.applyAsDouble(values[i]);
            for (int j = i * size; j < (i + 1) * size; j++) {
                scratch.data[j] = value * vectorsAsRows.data[j];
            }
        }
        Linalg.multiplyTransA(vectorsAsRows, scratch, out);
    }
}
