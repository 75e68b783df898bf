package dev.orthant.manifolds;

import dev.orthant.api.Shape;
import dev.orthant.api.linalg.Dense;
import dev.orthant.api.manifold.Geodesics;
import dev.orthant.api.manifold.TangentSpace;
import org.ejml.data.DMatrixRMaj;

/**
 * The motions x ↦ Rx + t of n dimensions, as n×(n + 1) matrices [R t]. For many at once, take a {@link Power}.
 *
 * <p>Law: the metric is the Frobenius one, so a geodesic turns steadily while its shift runs straight.
 */
public final class RigidMotions extends Charted implements Geodesics {
    private record Split(int n) implements Chart {
        @Override
        public DMatrixRMaj enter(DMatrixRMaj x) {
            return Dense.entries(n * n + n, 1, (k, j) -> k < n * n ? x.get(k / n, k % n) : x.get(k - n * n, n));
        }

        @Override
        public DMatrixRMaj leave(DMatrixRMaj y) {
            return Dense.entries(n, n + 1, (i, j) -> y.get(j < n ? i * n + j : n * n + i));
        }
    }

    public RigidMotions(int n) {
        super(Product.of("rotation", new Rotations(n), "shift", new Euclidean(n)), new Split(n), Shape.of(n, n + 1));
    }

    @Override
    public double log(TangentSpace at, DMatrixRMaj y, DMatrixRMaj out) {
        return logInImage(at, y, out);
    }

    @Override
    public String toString() {
        return "RigidMotions(" + shape().rows() + ")";
    }
}
