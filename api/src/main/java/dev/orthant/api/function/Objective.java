package dev.orthant.api.function;

import dev.orthant.api.Capable;
import java.util.function.ToDoubleFunction;
import org.ejml.data.DMatrixRMaj;

/**
 * A real function of a matrix, with as many derivatives as it knows. Finite differences stand in for the others.
 *
 * <p>Laws: the same point gives the same results. Outside the domain the value is NaN or infinite, not an exception. At a
 * kink the gradient is a subgradient.
 *
 * <p>Capabilities: {@link Kinks}, {@link Nonsmooth}.
 */
public interface Objective extends Capable {
    /** Opens an evaluation at x. It keeps x without copying, so the caller leaves x alone while it is in use. */
    Evaluation at(DMatrixRMaj x);

    /** Returns the highest derivative that evaluations give: 0 for values only, 1 for gradients, 2 for Hessians. */
    int order();

    /** Tells whether the derivatives are already Riemannian; otherwise they are Euclidean, and get converted. */
    default boolean isRiemannian() {
        return false;
    }

    static Objective of(ToDoubleFunction<DMatrixRMaj> value) {
        return new LambdaObjective(value, null, null, false);
    }

    static Objective of(ToDoubleFunction<DMatrixRMaj> value, Gradient gradient) {
        return new LambdaObjective(value, gradient, null, false);
    }

    static Objective of(ToDoubleFunction<DMatrixRMaj> value, Gradient gradient, Hessian hessian) {
        return new LambdaObjective(value, gradient, hessian, false);
    }

    /** Returns a cost whose gradient is given as a tangent vector. */
    static Objective riemannian(ToDoubleFunction<DMatrixRMaj> value, Gradient gradient) {
        return new LambdaObjective(value, gradient, null, true);
    }

    /** Returns a cost whose gradient and Hessian products are given as tangent vectors. */
    static Objective riemannian(ToDoubleFunction<DMatrixRMaj> value, Gradient gradient, Hessian hessian) {
        return new LambdaObjective(value, gradient, hessian, true);
    }

    /** Writes the gradient at x. */
    @FunctionalInterface
    interface Gradient {
        void apply(DMatrixRMaj x, DMatrixRMaj out);
    }

    /** Writes the Hessian at x times u. */
    @FunctionalInterface
    interface Hessian {
        void apply(DMatrixRMaj x, DMatrixRMaj u, DMatrixRMaj out);
    }
}
