package dev.orthant.manifolds;

import dev.orthant.api.linalg.Dense;
import dev.orthant.api.linalg.Linalg;
import dev.orthant.api.linalg.SymmetricEigen;
import dev.orthant.api.manifold.Manifold;
import dev.orthant.api.manifold.TangentSpace;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.MatrixFeatures_DDRM;

/** In the eigenvectors of X, the derivatives of the matrix exponential at log X are divided differences of exp. */
final class LogEuclideanSpace extends SpdSpace {
    private final int n;
    private final DMatrixRMaj basis;
    private final DMatrixRMaj back;
    private final double[] logs;
    private final DMatrixRMaj slopes;

    LogEuclideanSpace(Manifold manifold, DMatrixRMaj x) {
        super(manifold, x);
        SymmetricEigen eigen = SymmetricEigen.of(x);
        this.n = x.numRows;
        this.basis = eigen.vectors();
        this.back = Dense.transpose(basis);
        this.logs =
                IntStream.range(0, n).mapToDouble(i -> Math.log(eigen.value(i))).toArray();
        this.slopes = Dense.entries(n, n, (i, j) -> {
            double half = (logs[i] - logs[j]) / 2;
            return Math.exp((logs[i] + logs[j]) / 2) * (half == 0 ? 1 : Math.sinh(half) / half);
        });
    }

    @Override
    public double inner(DMatrixRMaj u, DMatrixRMaj v) {
        return Linalg.dot(flattened(u), flattened(v));
    }

    @Override
    public void gradient(DMatrixRMaj g, DMatrixRMaj out) {
        project(raised(stretched(congruent(basis, g))), out);
    }

    @Override
    public Hessian hessian(DMatrixRMaj g) {
        DMatrixRMaj slope = congruent(basis, Dense.symmetric(g));
        return (u, product, out) -> {
            DMatrixRMaj w = flattened(u);
            DMatrixRMaj bend = Dense.entries(
                    n,
                    n,
                    (i, j) -> IntStream.range(0, n)
                            .mapToDouble(k -> secondDifference(i, j, k) * w.get(i, k) * slope.get(k, j))
                            .sum());
            project(raised(Dense.plus(stretched(congruent(basis, product)), 2, bend)), out);
        };
    }

    /** Is parallel. */
    @Override
    public void transport(TangentSpace from, DMatrixRMaj v, DMatrixRMaj out) {
        LogEuclideanSpace origin = (LogEuclideanSpace) from;
        project(raised(congruent(Dense.times(origin.back, basis), origin.flattened(v))), out);
    }

    @Override
    DMatrixRMaj exp(DMatrixRMaj v) {
        return congruent(
                back,
                Dense.function(SymmetricEigen.of(Dense.plus(flattened(v), 1, CommonOps_DDRM.diag(logs))), Math::exp));
    }

    /** Pairing the eigenvectors of both points gives log Y − log X from Y − X, so a small distance keeps its digits. */
    @Override
    double log(DMatrixRMaj y, DMatrixRMaj out) {
        if (MatrixFeatures_DDRM.isEquals(x, y)) {
            out.zero();
            return 0;
        }
        SymmetricEigen other = SymmetricEigen.of(y);
        DMatrixRMaj overlap = Dense.times(back, other.vectors());
        DMatrixRMaj difference = Dense.times(back, Dense.times(Dense.plus(y, -1, x), other.vectors()));
        DMatrixRMaj paired = Dense.entries(n, n, (i, j) -> {
            double gap = Math.log(other.value(j)) - logs[i];
            return Math.abs(gap) > 0.1
                    ? gap * overlap.get(i, j)
                    : difference.get(i, j) * Math.exp(-logs[i]) * (gap == 0 ? 1 : gap / Math.expm1(gap));
        });
        DMatrixRMaj step = Dense.timesTranspose(paired, overlap);
        out.setTo(raised(step));
        return Linalg.norm(step);
    }

    /** Returns the change of log X, in the eigenvectors. */
    private DMatrixRMaj flattened(DMatrixRMaj v) {
        return CommonOps_DDRM.elementDiv(congruent(basis, v), slopes, null);
    }

    private DMatrixRMaj stretched(DMatrixRMaj w) {
        return CommonOps_DDRM.elementMult(w, slopes, null);
    }

    private DMatrixRMaj raised(DMatrixRMaj w) {
        return congruent(back, stretched(w));
    }

    private double secondDifference(int i, int j, int k) {
        int low = Math.min(i, Math.min(j, k));
        int high = Math.max(i, Math.max(j, k));
        int middle = i + j + k - low - high;
        if (logs[high] - logs[low] > 1e-3) {
            return (slopes.get(middle, high) - slopes.get(low, middle)) / (logs[high] - logs[low]);
        }
        double mean = (logs[i] + logs[j] + logs[k]) / 3;
        return Math.exp(mean)
                * (0.5
                        + (Math.pow(logs[i] - mean, 2) + Math.pow(logs[j] - mean, 2) + Math.pow(logs[k] - mean, 2))
                                / 48);
    }
}
