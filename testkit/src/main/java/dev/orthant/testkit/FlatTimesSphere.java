package dev.orthant.testkit;

import dev.orthant.api.InvalidInputException;
import dev.orthant.api.Shape;
import dev.orthant.api.linalg.Linalg;
import dev.orthant.api.manifold.Exponential;
import dev.orthant.api.manifold.FlatSpace;
import dev.orthant.api.manifold.Manifold;
import dev.orthant.api.manifold.OrthonormalColumns;
import dev.orthant.api.manifold.Retraction;
import dev.orthant.api.manifold.TangentSpace;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.random.RandomGenerator;
import org.ejml.data.DMatrixRMaj;

/** The fixtures' manifold: a column of some free entries, then some that form a unit vector. Either part may be empty. */
record FlatTimesSphere(int flat, int round) implements Manifold, Exponential, Retraction {
    @Override
    public Shape shape() {
        if (flat == 0 || round == 0) {
            return Shape.of(flat + round, 1);
        }
        Map<String, Shape> parts = new LinkedHashMap<>();
        parts.put("flat", Shape.of(flat, 1));
        parts.put("round", Shape.of(round, 1));
        return Shape.packed(parts);
    }

    @Override
    public int dimension() {
        return flat + Math.max(0, round - 1);
    }

    @Override
    public TangentSpace at(DMatrixRMaj x) {
        return new Space(this, x);
    }

    @Override
    public void nearest(DMatrixRMaj y, DMatrixRMaj out) {
        if (round > 0 && Linalg.norm(roundPart(y)) == 0) {
            throw new InvalidInputException("its part on the sphere is zero");
        }
        out.setTo(y);
        normalize(out);
    }

    @Override
    public void random(RandomGenerator random, DMatrixRMaj out) {
        Linalg.gaussian(random, out);
        normalize(out);
    }

    @Override
    public Retraction retraction() {
        return this;
    }

    @Override
    public double diameter() {
        return flat == 0 ? Math.PI : Double.POSITIVE_INFINITY;
    }

    @Override
    public <T> Optional<T> as(Class<T> type) {
        if (type == FlatSpace.class && round == 0) {
            return Optional.of(type.cast(new FlatSpace() {}));
        }
        return type == OrthonormalColumns.class && flat == 0
                ? Optional.of(type.cast(new OrthonormalColumns() {}))
                : Manifold.super.as(type);
    }

    @Override
    public void exp(TangentSpace at, DMatrixRMaj v, double t, DMatrixRMaj out) {
        double angle = t * Linalg.norm(roundPart(v));
        double forward = angle == 0 ? t : t * (Math.sin(angle) / angle);
        for (int i = 0; i < flat + round; i++) {
            double x = at.point().get(i);
            out.set(i, i < flat ? x + t * v.get(i) : Math.cos(angle) * x + forward * v.get(i));
        }
        normalize(out);
    }

    @Override
    public boolean supports(Manifold manifold) {
        return equals(manifold);
    }

    @Override
    public void retract(TangentSpace at, DMatrixRMaj v, double t, DMatrixRMaj out) {
        Linalg.combine(1, at.point(), t, v, out);
        normalize(out);
    }

    @Override
    public String name() {
        return "projection";
    }

    @Override
    public String toString() {
        return round == 0 ? "flat space" : flat == 0 ? "sphere" : "flat space × sphere";
    }

    /** Returns a copy of x with zeros in its free entries. */
    DMatrixRMaj roundPart(DMatrixRMaj x) {
        DMatrixRMaj part = x.copy();
        Arrays.fill(part.data, 0, flat, 0);
        return part;
    }

    private void normalize(DMatrixRMaj y) {
        double length = Linalg.norm(roundPart(y));
        for (int i = flat; i < flat + round; i++) {
            y.set(i, Double.isFinite(length) ? y.get(i) / length : Double.NaN);
        }
    }

    private record Space(FlatTimesSphere manifold, DMatrixRMaj point) implements TangentSpace {
        @Override
        public void project(DMatrixRMaj v, DMatrixRMaj out) {
            DMatrixRMaj normal = manifold.roundPart(point);
            Linalg.combine(1, v, -Linalg.dot(normal, v), normal, out);
        }

        @Override
        public Hessian hessian(DMatrixRMaj euclideanGradient) {
            double multiplier = Linalg.dot(manifold.roundPart(point), euclideanGradient);
            return (u, product, out) -> project(Matrices.plus(product, -multiplier, manifold.roundPart(u)), out);
        }
    }
}
