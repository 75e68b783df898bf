package dev.orthant.testkit;

import dev.orthant.api.function.Objective;
import dev.orthant.api.linalg.Linalg;
import dev.orthant.api.manifold.Exponential;
import dev.orthant.api.manifold.Manifold;
import dev.orthant.api.manifold.Quotient;
import dev.orthant.api.manifold.Retraction;
import dev.orthant.api.manifold.TangentSpace;
import dev.orthant.api.minimize.Checks;
import dev.orthant.api.minimize.Minimization;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import org.ejml.data.DMatrixRMaj;

/** The laws on turning Euclidean derivatives into Riemannian ones, tried on a cost with no special structure. */
final class DerivativeLaws {
    private DerivativeLaws() {}

    /** A cost with its Euclidean derivatives. */
    private record Cost(
            ToDoubleFunction<DMatrixRMaj> value, UnaryOperator<DMatrixRMaj> gradient, Objective.Hessian hessian) {
        Minimization on(Manifold manifold) {
            return Minimization.minimize(
                    manifold, Objective.of(value, (x, out) -> out.setTo(gradient.apply(x)), hessian));
        }
    }

    static void declare(Laws laws, Specimen specimen) {
        specimen.law(laws, "the gradient represents the derivative", DerivativeLaws::representation);
        specimen.law(laws, "the gradient predicts a cost to first order", trial -> {
            trial.assumeDirections(1);
            Laws.requirePassed(Checks.gradient(cost(trial).on(trial.manifold), trial.x, trial.context));
        });
        specimen.law(laws, "the Hessian is tangent, self-adjoint and right to second order", trial -> {
            trial.assumeDirections(1);
            Cost cost = trial.manifold.as(Exponential.class).isPresent() ? cost(trial) : levelled(trial, cost(trial));
            Laws.requirePassed(Checks.hessian(cost.on(trial.manifold), trial.x, trial.context));
        });
    }

    private static void representation(Trial trial) {
        DMatrixRMaj euclidean = trial.ambient();
        DMatrixRMaj gradient = Matrices.written(euclidean, out -> trial.space.gradient(euclidean, out));
        DMatrixRMaj u = trial.tangent();
        trial.requireTangent("the gradient", trial.space, gradient);
        trial.requireClose("inner(gradient(g), u)", trial.space.inner(gradient, u), Linalg.dot(euclidean, u));
    }

    private static Cost cost(Trial trial) {
        return trial.manifold.as(Quotient.class).isPresent() ? squaredChord(trial) : quadratic(trial);
    }

    /** Returns ⟨a, x⟩ + ⟨b, x⟩²/2 + ‖x‖²/2. */
    private static Cost quadratic(Trial trial) {
        DMatrixRMaj a = Matrices.plus(trial.ambient(), 1, trial.randomPoint());
        DMatrixRMaj b = trial.ambient();
        return new Cost(
                x -> Linalg.dot(a, x) + (Math.pow(Linalg.dot(b, x), 2) + Linalg.dot(x, x)) / 2,
                x -> Matrices.plus(Matrices.plus(a, 1, x), Linalg.dot(b, x), b),
                (x, u, out) -> Linalg.combine(1, u, Linalg.dot(b, u), b, out));
    }

    /** Returns half the squared distance to the nearest matrix that stands for a fixed point, which suits any quotient. */
    private static Cost squaredChord(Trial trial) {
        DMatrixRMaj anchor = trial.neighbour(0.7);
        UnaryOperator<DMatrixRMaj> chord = x -> Matrices.plus(x, -1, trial.aligned(x, anchor));
        Retraction retraction = trial.manifold.retraction();
        return new Cost(x -> Math.pow(Linalg.norm(chord.apply(x)), 2) / 2, chord, (x, u, out) -> {
            TangentSpace at = trial.manifold.at(x);
            double length = at.norm(u);
            DMatrixRMaj change = Matrices.velocity(t ->
                    chord.apply(Matrices.written(x, y -> retraction.retract(at, u, t / length, y))));
            Linalg.scale(length, change, out);
        });
    }

    /** Tilts a cost to be stationary at the trial's point, where the acceleration of a retraction does not show. */
    private static Cost levelled(Trial trial, Cost cost) {
        DMatrixRMaj gradient = cost.gradient().apply(trial.x);
        DMatrixRMaj tilt = gradient.createLike();
        for (int i = 0; i < tilt.getNumElements(); i++) {
            tilt.set(i, Linalg.dot(gradient, TangentLaws.projectedAxis(trial, i)));
        }
        return new Cost(
                x -> cost.value().applyAsDouble(x) - Linalg.dot(tilt, x),
                x -> Matrices.plus(cost.gradient().apply(x), -1, tilt),
                cost.hessian());
    }
}
