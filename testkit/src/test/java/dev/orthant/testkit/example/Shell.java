package dev.orthant.testkit.example;

import dev.orthant.api.InvalidInputException;
import dev.orthant.api.Shape;
import dev.orthant.api.linalg.Linalg;
import dev.orthant.api.manifold.Manifold;
import dev.orthant.api.manifold.Retraction;
import dev.orthant.api.manifold.TangentSpace;
import java.util.random.RandomGenerator;
import org.ejml.data.DMatrixRMaj;

/** The vectors with n entries and a given length. */
public record Shell(int n, double radius) implements Manifold, Retraction {
    @Override
    public Shape shape() {
        return Shape.of(n, 1);
    }

    @Override
    public int dimension() {
        return n - 1;
    }

    @Override
    public TangentSpace at(DMatrixRMaj x) {
        return new Space(this, x);
    }

    @Override
    public void nearest(DMatrixRMaj y, DMatrixRMaj out) {
        if (Linalg.norm(y) == 0) {
            throw new InvalidInputException("it is zero, and so has no direction");
        }
        rescale(y, out);
    }

    @Override
    public void random(RandomGenerator random, DMatrixRMaj out) {
        Linalg.gaussian(random, out);
        rescale(out, out);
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
        rescale(out, out);
    }

    private void rescale(DMatrixRMaj y, DMatrixRMaj out) {
        Linalg.scale(radius / Linalg.norm(y), y, out);
    }

    private record Space(Shell manifold, DMatrixRMaj point) implements TangentSpace {
        @Override
        public void project(DMatrixRMaj v, DMatrixRMaj out) {
            Linalg.combine(1, v, -radial(v), point, out);
        }

        @Override
        public Hessian hessian(DMatrixRMaj euclideanGradient) {
            double multiplier = radial(euclideanGradient);
            return (u, product, out) -> {
                Linalg.combine(1, product, -multiplier, u, out);
                project(out, out);
            };
        }

        private double radial(DMatrixRMaj v) {
            return Linalg.dot(point, v) / Linalg.dot(point, point);
        }
    }
}
