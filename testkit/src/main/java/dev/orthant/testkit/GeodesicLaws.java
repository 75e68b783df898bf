package dev.orthant.testkit;

import dev.orthant.api.linalg.Linalg;
import dev.orthant.api.manifold.Geodesics;
import dev.orthant.api.manifold.TangentSpace;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import org.ejml.data.DMatrixRMaj;

/** The laws of {@link Geodesics}, with the places where formulas for the logarithm tend to fail. */
record GeodesicLaws(Geodesics geodesics, Function<DMatrixRMaj, Optional<DMatrixRMaj>> cutPoint) {
    private static final int MANY = 20;

    void declare(Laws laws, Specimen specimen) {
        specimen.law(laws, "exp(log(y)) = y, and distance is symmetric", this::joining);
        specimen.law(laws, "log(exp(v)) = v for a short v", this::inversion);
        specimen.law(laws, "log(x) at x is 0", this::atItself);
        specimen.law(laws, "small distances keep their digits", this::smallDistances);
        specimen.law(laws, "log is valid and repeatable at the cut locus and near it", this::cutLocus);
        specimen.law(laws, "addLogs adds what log gives", this::manyLogs);
        if (geodesics.curvature().isPresent()) {
            specimen.law(laws, "right triangles have the curvature claimed", this::curvature);
        }
    }

    private void joining(Trial trial) {
        for (double length : new double[] {0.1, 1, 2, 4}) {
            // Another matrix for the same point must do as well.
            requireJoined(trial, trial.aligned(trial.randomPoint(), exp(trial, trial.tangent(), length)));
        }
    }

    private void inversion(Trial trial) {
        DMatrixRMaj v = trial.tangent();
        trial.requireClose("log(exp(v))", log(trial, exp(trial, v, 0.3)), Matrices.times(0.3, v));
    }

    private void manyLogs(Trial trial) {
        List<DMatrixRMaj> points = new ArrayList<>();
        DMatrixRMaj sum = trial.tangent();
        DMatrixRMaj expected = sum.copy();
        for (int i = 0; i < MANY; i++) {
            points.add(exp(trial, trial.tangent(), 0.3 * i / MANY));
            Linalg.combine(1, expected, i + distance(trial.space, points.get(i)), log(trial, points.get(i)), expected);
        }
        geodesics.addLogs(trial.space, points, (index, distance) -> index + distance, sum);
        trial.requireClose("the sum", sum, expected);
    }

    private void atItself(Trial trial) {
        Laws.requireSmall("the distance", distance(trial.space, trial.x.copy()), 0);
        Laws.requireSmall("the logarithm", Linalg.norm(log(trial, trial.x.copy())), 0);
    }

    private void smallDistances(Trial trial) {
        trial.assumeDirections(1);
        DMatrixRMaj v = trial.tangent();
        for (double length : new double[] {1e-5, 1e-7, 1e-9}) {
            DMatrixRMaj y = exp(trial, v, length);
            // Rounding y itself costs a few units of the last place; an arc cosine would cost half the digits.
            double rounding = 1e-3 * trial.tolerance * Matrices.size(trial.x);
            Laws.requireSmall("the error in a distance of " + length, distance(trial.space, y) - length, rounding);
            Laws.requireSmall(
                    "the error in a logarithm of length " + length,
                    trial.space.norm(Matrices.plus(log(trial, y), -length, v)),
                    rounding);
        }
    }

    private void cutLocus(Trial trial) {
        Optional<DMatrixRMaj> found = cutPoint.apply(trial.x.copy());
        Laws.assume(found.isPresent(), "no cut point is given");
        DMatrixRMaj y = found.orElseThrow();
        requireJoined(trial, y);
        Laws.require(Matrices.identical(log(trial, y), log(trial, y)), "two calls choose different geodesics");
        TangentSpace there = trial.manifold.at(y);
        for (double offset : new double[] {1e-16, 1e-13, 1e-9, 1e-5}) {
            requireJoined(trial, Matrices.written(y, out -> geodesics.exp(there, trial.tangent(there), offset, out)));
        }
    }

    /** Pythagoras' theorem reads cos c = cos a cos b at curvature 1, and the same with cosh at curvature −1. */
    private void curvature(Trial trial) {
        trial.assumeDirections(2);
        DMatrixRMaj u = trial.tangent();
        DMatrixRMaj other = trial.tangent();
        DMatrixRMaj v = Matrices.plus(other, -trial.space.inner(u, other), u);
        double curvature = geodesics.curvature().orElseThrow();
        double unit = curvature == 0 ? 1 : 1 / Math.sqrt(Math.abs(curvature));
        double leg = 0.5;
        double hypotenuse =
                distance(trial.manifold.at(exp(trial, u, leg * unit)), exp(trial, v, leg * unit / trial.space.norm(v)))
                        / unit;
        if (curvature == 0) {
            trial.requireClose("the hypotenuse", hypotenuse, Math.hypot(leg, leg));
        } else {
            DoubleUnaryOperator cosine = curvature > 0 ? Math::cos : Math::cosh;
            trial.requireClose(
                    "the hypotenuse's cosine",
                    cosine.applyAsDouble(hypotenuse),
                    Math.pow(cosine.applyAsDouble(leg), 2));
        }
    }

    private void requireJoined(Trial trial, DMatrixRMaj y) {
        DMatrixRMaj v = log(trial, y);
        double distance = distance(trial.space, y);
        trial.requireTangent("log(y)", trial.space, v);
        trial.requireClose("the length returned", distance, trial.space.norm(v));
        trial.requireClose("exp(log(y))", trial.aligned(y, exp(trial, v, 1)), y);
        trial.requireClose("the distance back", distance(trial.manifold.at(y), trial.x), distance);
        Laws.requireSmall("a distance", distance, trial.manifold.diameter() * (1 + trial.tolerance));
    }

    private DMatrixRMaj exp(Trial trial, DMatrixRMaj v, double t) {
        return Matrices.written(v, out -> geodesics.exp(trial.space, v, t, out));
    }

    private DMatrixRMaj log(Trial trial, DMatrixRMaj y) {
        return Matrices.written(y, out -> geodesics.log(trial.space, y, out));
    }

    private double distance(TangentSpace from, DMatrixRMaj y) {
        return geodesics.log(from, y, y.createLike());
    }
}
