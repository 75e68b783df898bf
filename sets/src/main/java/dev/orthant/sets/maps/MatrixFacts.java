package dev.orthant.sets.maps;

import dev.orthant.api.function.Constants;
import dev.orthant.api.function.LinearOperator;
import dev.orthant.api.function.OperatorNorm;
import dev.orthant.api.linalg.Linalg;
import dev.orthant.api.linalg.SparseMatrix;
import dev.orthant.api.linalg.SymmetricEigen;
import dev.orthant.api.problem.RunContext;
import dev.orthant.sets.closed.Sum;
import java.util.Arrays;
import java.util.SplittableRandom;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;

/** Finds the constants of x ↦ Ax: to rounding for a small matrix, and as safe bounds from products for a large one. */
public final class MatrixFacts {
    private static final int SMALL = 200;

    private MatrixFacts() {}

    public static Constants of(LinearOperator matrix) {
        int n = matrix.columns();
        double norm = norm(matrix);
        // A rotation must count as nonexpansive, although the estimate errs high.
        norm = norm > 1 && norm < 1 + 2e-12 && OperatorNorm.of(matrix).lower() < 1 + 1e-14 ? 1 : norm;
        if (matrix.rows() != n || !Double.isFinite(norm)) {
            return Facts.of(norm, Double.NaN, 0, Double.NaN);
        }
        double rounding = 8 * Math.sqrt(n) * Sum.EPSILON * norm;
        double least = n <= SMALL ? leastEigenvalue(matrix) : Math.max(byDiscs(matrix), byShift(matrix, norm));
        least = Math.abs(least) <= rounding ? 0 : least;
        boolean symmetric = asymmetry(matrix) <= rounding;
        return Facts.of(
                norm,
                least,
                symmetric && least >= 0 ? 1 / norm : 0,
                symmetric && norm <= 1 ? (1 - least) / 2 : Double.NaN);
    }

    private static double norm(LinearOperator matrix) {
        double accuracy = Math.min(matrix.rows(), matrix.columns()) <= SMALL ? 1e-12 : 1e-2;
        return OperatorNorm.of(matrix, accuracy, RunContext.of(0)).upper();
    }

    private static double leastEigenvalue(LinearOperator matrix) {
        DMatrixRMaj identity = CommonOps_DDRM.identity(matrix.rows());
        DMatrixRMaj entries = identity.createLike();
        matrix.apply(identity, entries);
        return SymmetricEigen.of(entries).value(0);
    }

    /** Gershgorin's bound for the symmetric part is exact for a Laplacian and for a skew matrix. */
    private static double byDiscs(LinearOperator matrix) {
        double[] edges = new double[matrix.rows()];
        SparseMatrix sparse = matrix.as(SparseMatrix.class).orElse(null);
        DMatrixRMaj dense = matrix.as(DMatrixRMaj.class).orElse(null);
        if (sparse == null && dense == null) {
            return Double.NEGATIVE_INFINITY;
        }
        for (int i = 0; i < edges.length; i++) {
            if (sparse != null) {
                for (int k = sparse.rowStarts()[i]; k < sparse.rowStarts()[i + 1]; k++) {
                    int j = sparse.columnIndices()[k];
                    widen(edges, i, j, sparse.values()[k], sparse.get(j, i));
                }
            } else if (dense != null) {
                for (int j = 0; j < edges.length; j++) {
                    widen(edges, i, j, dense.get(i, j), dense.get(j, i));
                }
            }
        }
        return Arrays.stream(edges).min().orElseThrow();
    }

    private static void widen(double[] edges, int i, int j, double entry, double mirrored) {
        if (i == j) {
            edges[i] += entry;
        } else if (entry != 0) {
            double radius = Math.abs(entry + mirrored) / 2;
            edges[i] -= radius;
            // A mirrored 0 is passed over, or not stored at all.
            edges[j] -= mirrored == 0 ? radius : 0;
        }
    }

    /** The eigenvalues of the symmetric part S are at least c − ‖cI − S‖. */
    private static double byShift(LinearOperator matrix, double shift) {
        DMatrixRMaj mirrored = new DMatrixRMaj(matrix.rows(), 1);
        return shift
                - norm(new LinearOperator() {
                    @Override
                    public int rows() {
                        return matrix.rows();
                    }

                    @Override
                    public int columns() {
                        return matrix.rows();
                    }

                    @Override
                    public void apply(DMatrixRMaj x, DMatrixRMaj out) {
                        matrix.apply(x, out);
                        matrix.adjoint(x, mirrored);
                        Linalg.combine(shift, x, -0.5, out, -0.5, mirrored, out);
                    }

                    @Override
                    public void adjoint(DMatrixRMaj y, DMatrixRMaj out) {
                        apply(y, out);
                    }
                });
    }

    /** Returns the largest entry of (A − Aᵀ)x for a random x. */
    private static double asymmetry(LinearOperator matrix) {
        DMatrixRMaj x = new DMatrixRMaj(matrix.rows(), 1);
        DMatrixRMaj image = x.createLike();
        DMatrixRMaj mirrored = x.createLike();
        Linalg.gaussian(new SplittableRandom(1), x);
        matrix.apply(x, image);
        matrix.adjoint(x, mirrored);
        Linalg.combine(1, image, -1, mirrored, image);
        return Linalg.maxAbs(image);
    }
}
