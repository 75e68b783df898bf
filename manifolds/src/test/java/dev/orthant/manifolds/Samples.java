package dev.orthant.manifolds;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.orthant.api.linalg.Linalg;
import dev.orthant.api.manifold.Manifold;
import dev.orthant.api.manifold.Retraction;
import dev.orthant.api.manifold.TangentSpace;
import java.util.List;
import java.util.SplittableRandom;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;

/** Inputs and independent measures for the tests. */
final class Samples {
    private Samples() {}

    static List<Retraction> retractions() {
        return List.of(
                new ProjectionRetraction(), new QrRetraction(), new ExponentialRetraction(), new CayleyRetraction());
    }

    static List<Manifold> manifolds() {
        Product mixed = Product.of("shift", new Euclidean(2), "axis", new Sphere(3));
        return List.of(
                new Euclidean(1),
                new Euclidean(3, 2),
                new Sphere(1),
                new Sphere(2),
                new Sphere(3),
                new Sphere(50),
                new Stiefel(1, 1),
                new Stiefel(2, 2),
                new Stiefel(4, 1),
                new Stiefel(3, 2),
                new Stiefel(4, 4),
                new Stiefel(30, 7),
                new Grassmann(3, 3),
                new Grassmann(2, 1),
                new Grassmann(4, 1),
                new Grassmann(4, 3),
                new Grassmann(4, 2),
                new Grassmann(7, 5),
                new Grassmann(30, 7),
                mixed,
                Product.of("a", new Euclidean(2), "b", new Euclidean(2, 2)),
                Product.of("frame", new Stiefel(3, 2), "plane", new Grassmann(4, 2)),
                Product.of("inner", mixed, "plane", new Grassmann(4, 2)).and("last", new Sphere(2)));
    }

    /** Measures the defining equations, without the code under test. */
    static double defect(Manifold manifold, DMatrixRMaj x) {
        if (manifold instanceof Product product) {
            return product.factors().entrySet().stream()
                    .mapToDouble(
                            factor -> defect(factor.getValue(), product.shape().extract(factor.getKey(), x)))
                    .sum();
        }
        return manifold instanceof Euclidean
                ? 0
                : Linalg.norm(sum(1, times(transposed(x), x), -1, CommonOps_DDRM.identity(x.numCols)));
    }

    static DMatrixRMaj matrix(int rows, int columns, double... entries) {
        return new DMatrixRMaj(rows, columns, true, entries);
    }

    static DMatrixRMaj point(Manifold manifold, long seed) {
        DMatrixRMaj x = manifold.shape().zeros();
        manifold.random(new SplittableRandom(seed), x);
        return x;
    }

    /** Returns a tangent vector of length 1. */
    static DMatrixRMaj tangent(TangentSpace at, long seed) {
        DMatrixRMaj v = at.point().createLike();
        Linalg.gaussian(new SplittableRandom(seed), v);
        at.project(v, v);
        Linalg.scale(1 / at.norm(v), v, v);
        return v;
    }

    static DMatrixRMaj nearest(Manifold manifold, DMatrixRMaj y) {
        DMatrixRMaj out = y.createLike();
        manifold.nearest(y, out);
        return out;
    }

    static DMatrixRMaj step(Retraction retraction, TangentSpace at, DMatrixRMaj v, double t) {
        DMatrixRMaj out = v.createLike();
        retraction.retract(at, v, t, out);
        return out;
    }

    static DMatrixRMaj times(DMatrixRMaj a, DMatrixRMaj b) {
        return CommonOps_DDRM.mult(a, b, null);
    }

    static DMatrixRMaj transposed(DMatrixRMaj a) {
        return CommonOps_DDRM.transpose(a, null);
    }

    static DMatrixRMaj sum(double a, DMatrixRMaj x, double b, DMatrixRMaj y) {
        return CommonOps_DDRM.add(a, x, b, y, null);
    }

    static void assertClose(DMatrixRMaj actual, DMatrixRMaj expected, double bound) {
        assertThat(actual.data).containsExactly(expected.data, within(bound));
    }
}
