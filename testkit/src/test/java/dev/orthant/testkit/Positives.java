package dev.orthant.testkit;

import dev.orthant.api.InvalidInputException;
import dev.orthant.api.Shape;
import dev.orthant.api.manifold.Exponential;
import dev.orthant.api.manifold.Manifold;
import dev.orthant.api.manifold.Retraction;
import dev.orthant.api.manifold.TangentSpace;
import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.random.RandomGenerator;
import org.ejml.data.DMatrixRMaj;

/** Positive pairs with the metric Σuv/x²: an open set with a metric of its own, unlike the built-in fixtures. */
record Positives() implements Manifold, Exponential {
    @Override
    public Shape shape() {
        return Shape.of(2, 1);
    }

    @Override
    public int dimension() {
        return 2;
    }

    @Override
    public void nearest(DMatrixRMaj y, DMatrixRMaj out) {
        if (!(y.get(0) > 0 && y.get(1) > 0)) {
            throw new InvalidInputException("an entry is not positive");
        }
        out.setTo(y);
    }

    @Override
    public void random(RandomGenerator random, DMatrixRMaj out) {
        fill(out, i -> Math.exp(random.nextGaussian()));
    }

    @Override
    public Retraction retraction() {
        return new ExponentialLaws(this);
    }

    @Override
    public void exp(TangentSpace at, DMatrixRMaj v, double t, DMatrixRMaj out) {
        fill(out, i -> {
            double y = at.point().get(i) * Math.exp(t * v.get(i) / at.point().get(i));
            return y > 0 ? y : Double.NaN;
        });
    }

    @Override
    public TangentSpace at(DMatrixRMaj x) {
        return new Space(this, x);
    }

    private static void fill(DMatrixRMaj out, IntToDoubleFunction entry) {
        Arrays.setAll(out.data, entry);
    }

    private record Space(Manifold manifold, DMatrixRMaj point) implements TangentSpace {
        @Override
        public void project(DMatrixRMaj v, DMatrixRMaj out) {
            out.setTo(v);
        }

        @Override
        public double inner(DMatrixRMaj u, DMatrixRMaj v) {
            return u.get(0) * v.get(0) / squared(0) + u.get(1) * v.get(1) / squared(1);
        }

        @Override
        public void gradient(DMatrixRMaj euclideanGradient, DMatrixRMaj out) {
            fill(out, i -> squared(i) * euclideanGradient.get(i));
        }

        @Override
        public Hessian hessian(DMatrixRMaj gradient) {
            return (u, product, out) ->
                    fill(out, i -> squared(i) * product.get(i) + point.get(i) * gradient.get(i) * u.get(i));
        }

        private double squared(int i) {
            return point.get(i) * point.get(i);
        }
    }
}
