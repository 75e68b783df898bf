package dev.orthant.sets.closed;

import dev.orthant.api.linalg.Linalg;
import dev.orthant.api.set.Projector;
import java.util.Arrays;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.decomposition.eig.SymmetricQRAlgorithmDecomposition_DDRM;
import org.ejml.dense.row.decomposition.hessenberg.TridiagonalDecompositionHouseholder_DDRM;

/** Drops the skew part and the negative eigenvalues of a square matrix, in reused buffers. It serves one thread. */
public final class PositivePart implements Projector {
    private final int size;
    private final SymmetricQRAlgorithmDecomposition_DDRM eigen;
    private final DMatrixRMaj work;
    private final DMatrixRMaj factor;

    public PositivePart(int size) {
        this.size = size;
        this.eigen = new SymmetricQRAlgorithmDecomposition_DDRM(new TridiagonalDecompositionHouseholder_DDRM(), true);
        this.work = new DMatrixRMaj(size, size);
        this.factor = work.createLike();
        eigen.setComputeVectorsWithValues(true);
    }

    @Override
    public void project(DMatrixRMaj y, DMatrixRMaj out) {
        Vectors.copy(y, out);
        symmetrize(out);
        double largest = Linalg.maxAbs(out);
        double unit = Vectors.unit(largest);
        // Entries whose squares underflow would keep EJML's iteration from ending.
        Arrays.setAll(work.data, k -> Math.abs(out.data[k] / unit) < 1e-100 ? 0 : out.data[k] / unit);
        if (!Double.isFinite(largest) || !eigen.decompose(work)) {
            out.fill(Double.NaN);
            return;
        }
        double least = 0;
        double most = 0;
        boolean hasNegativeDiagonal = false;
        for (int j = 0; j < size; j++) {
            least = Math.min(least, eigen.getEigenvalue(j).real);
            most = Math.max(most, eigen.getEigenvalue(j).real);
            hasNegativeDiagonal |= out.get(j, j) < 0;
        }
        if (!hasNegativeDiagonal && -least <= size * Sum.EPSILON * most) {
            return;
        }
        // Only the lesser of the two parts is formed, so that its rounding cannot swamp the result.
        boolean keepsMost = most >= -least;
        gather(keepsMost ? -1 : 1);
        Linalg.multiplyTransA(unit, factor, factor, keepsMost ? 1 : 0, out);
        symmetrize(out);
        for (int j = 0; j < size; j++) {
            out.set(j, j, Math.max(0, out.get(j, j)));
        }
    }

    /** Makes FᵀF the magnitude of the part whose eigenvalues have this sign. */
    private void gather(double sign) {
        factor.reshape(size, size);
        factor.zero();
        int rank = 0;
        for (int j = 0; j < size; j++) {
            double value = sign * eigen.getEigenvalue(j).real;
            if (value > 0) {
                double[] vector = eigen.getEigenVector(j).data;
                double root = Math.sqrt(value);
                for (int i = 0; i < size; i++) {
                    factor.unsafe_set(rank, i, root * vector[i]);
                }
                rank++;
            }
        }
        factor.reshape(Math.max(1, rank), size, true);
    }

    private void symmetrize(DMatrixRMaj matrix) {
        for (int i = 0; i < size; i++) {
            for (int j = 0; j < i; j++) {
                double below = matrix.unsafe_get(i, j);
                double above = matrix.unsafe_get(j, i);
                double mean = below == above ? below : below / 2 + above / 2;
                matrix.unsafe_set(i, j, mean);
                matrix.unsafe_set(j, i, mean);
            }
        }
    }
}
