package com.example.torus;

import dev.orthant.api.InvalidInputException;
import dev.orthant.api.Shape;
import dev.orthant.api.linalg.Linalg;
import dev.orthant.api.manifold.Manifold;
import dev.orthant.api.manifold.Retraction;
import dev.orthant.api.manifold.TangentSpace;
import java.util.random.RandomGenerator;
import org.ejml.data.DMatrixRMaj;

/** The surface of a doughnut around the third axis: the points at distance {@code tube} from a circle of radius {@code ring}. */
public record RingTorus(double ring, double tube) implements Manifold {
    public RingTorus {
        if (!(0 < tube && tube < ring)) {
            throw new InvalidInputException("tube", "tube must lie between 0 and ring");
        }
    }

    @Override
    public Shape shape() {
        return Shape.of(3, 1);
    }

    @Override
    public int dimension() {
        return 2;
    }

    @Override
    public TangentSpace at(DMatrixRMaj x) {
        double around = around(x);
        double across = across(x);
        DMatrixRMaj east = Linalg.vector(-Math.sin(around), Math.cos(around), 0);
        DMatrixRMaj normal = Linalg.vector(
                Math.cos(across) * Math.cos(around), Math.cos(across) * Math.sin(around), Math.sin(across));
        return new Space(this, x, east, normal);
    }

    @Override
    public void nearest(DMatrixRMaj y, DMatrixRMaj out) {
        place(around(y), across(y), out);
    }

    @Override
    public void random(RandomGenerator random, DMatrixRMaj out) {
        place(random.nextDouble(2 * Math.PI), random.nextDouble(2 * Math.PI), out);
    }

    @Override
    public Retraction retraction() {
        return new TorusAngles();
    }

    double around(DMatrixRMaj x) {
        return Math.atan2(x.get(1), x.get(0));
    }

    double across(DMatrixRMaj x) {
        return Math.atan2(x.get(2), Math.hypot(x.get(0), x.get(1)) - ring);
    }

    void place(double around, double across, DMatrixRMaj out) {
        double radius = ring + tube * Math.cos(across);
        out.setTo(Linalg.vector(radius * Math.cos(around), radius * Math.sin(around), tube * Math.sin(across)));
    }

    private record Space(RingTorus manifold, DMatrixRMaj point, DMatrixRMaj east, DMatrixRMaj normal)
            implements TangentSpace {
        @Override
        public void project(DMatrixRMaj v, DMatrixRMaj out) {
            Linalg.combine(1, v, -Linalg.dot(normal, v), normal, out);
        }

        /** The normal part of the gradient pulls against the surface's curvature. */
        @Override
        public Hessian hessian(DMatrixRMaj euclideanGradient) {
            double pull = Linalg.dot(normal, euclideanGradient) / manifold.tube;
            double flattening = manifold.ring / Math.hypot(point.get(0), point.get(1));
            return (u, product, out) -> {
                Linalg.combine(1, product, -pull, u, pull * flattening * Linalg.dot(east, u), east, out);
                project(out, out);
            };
        }
    }
}
