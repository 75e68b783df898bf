package dev.orthant.api.minimize;

import dev.orthant.api.function.LinearOperator;
import java.util.Optional;

/**
 * The capability of a problem whose objective is trace(XᵀAX) over orthonormal X, minimised or maximised as its sense says.
 *
 * <p>Laws: A is symmetric; the objective depends only on the span of X; the residual is 2‖AX − X XᵀAX‖.
 */
public interface RayleighQuotient {
    LinearOperator matrix();

    /** Returns the number of columns of X. */
    int count();

    /** Returns a positive definite operator that approximates the inverse of ±A, shifted to just past the wanted end. */
    default Optional<LinearOperator> preconditioner() {
        return Optional.empty();
    }
}
