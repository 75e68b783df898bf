package dev.orthant.api.minimize;

import dev.orthant.api.Shape;
import dev.orthant.api.linalg.Linalg;
import dev.orthant.api.manifold.Manifold;
import dev.orthant.api.manifold.Retraction;
import dev.orthant.api.manifold.TangentSpace;
import java.util.random.RandomGenerator;
import org.ejml.data.DMatrixRMaj;

/** The flat space around a convex set, in which an {@link Iterate} evaluates a constrained cost. */
record Flat(Shape shape) implements Manifold, Retraction {
    private record Tangents(Manifold manifold, DMatrixRMaj point) implements TangentSpace {
        @Override
        @SuppressWarnings("ReferenceEquality") // Saves copying a matrix on itself.
        public void project(DMatrixRMaj v, DMatrixRMaj out) {
            if (v != out) {
                manifold.nearest(v, out);
            }
        }

        @Override
        public Hessian hessian(DMatrixRMaj euclideanGradient) {
            return (u, product, out) -> project(product, out);
        }
    }

    @Override
    public int dimension() {
        return shape.size();
    }

    @Override
    public TangentSpace at(DMatrixRMaj x) {
        return new Tangents(this, x);
    }

    @Override
    public void nearest(DMatrixRMaj y, DMatrixRMaj out) {
        System.arraycopy(y.data, 0, out.data, 0, shape.size());
    }

    @Override
    public void random(RandomGenerator random, DMatrixRMaj out) {
        Linalg.gaussian(random, out);
    }

    @Override
    public Retraction retraction() {
        return this;
    }

    @Override
    public boolean supports(Manifold manifold) {
        return equals(manifold);
    }

    @Override
    public void retract(TangentSpace at, DMatrixRMaj v, double t, DMatrixRMaj out) {
        Linalg.combine(1, at.point(), t, v, out);
    }
}
