package dev.orthant.manifolds;

import dev.orthant.api.linalg.Dense;
import org.ejml.data.DMatrixRMaj;

/** Takes A + iB, stored as A above B, to the real matrix [A −B; B A], whose algebra is the same. */
enum ComplexChart implements Chart {
    INSTANCE;

    @Override
    public DMatrixRMaj enter(DMatrixRMaj x) {
        int n = x.numRows / 2;
        int p = x.numCols;
        return Dense.entries(
                2 * n, 2 * p, (i, j) -> j < p ? x.get(i, j) : i < n ? -x.get(i + n, j - p) : x.get(i - n, j - p));
    }

    /** Averages the two copies of each entry. */
    @Override
    public DMatrixRMaj leave(DMatrixRMaj y) {
        int n = y.numRows / 2;
        int p = y.numCols / 2;
        return Dense.entries(
                2 * n, p, (i, j) -> (y.get(i, j) + (i < n ? y.get(i + n, j + p) : -y.get(i - n, j + p))) / 2);
    }

    @Override
    public double weight() {
        return 0.5;
    }

    /** Returns the real form of e^(i angle) times the identity. */
    static DMatrixRMaj phase(int n, double angle) {
        return INSTANCE.enter(
                Dense.entries(2 * n, n, (i, j) -> i == j ? Math.cos(angle) : i == j + n ? Math.sin(angle) : 0));
    }
}
