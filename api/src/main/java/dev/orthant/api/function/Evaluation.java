package dev.orthant.api.function;

import org.ejml.data.DMatrixRMaj;

/**
 * A cost at one point. Value, gradient and Hessian products share their intermediate results. It serves one thread.
 *
 * <p>Law: the methods may be called in any order and any number of times, up to the objective's order.
 */
public interface Evaluation {
    double value();

    default void gradient(DMatrixRMaj out) {
        throw new UnsupportedOperationException("this cost has no gradient");
    }

    /** Writes the Hessian times u. */
    default void hessian(DMatrixRMaj u, DMatrixRMaj out) {
        throw new UnsupportedOperationException("this cost has no Hessian");
    }

    /**
     * Becomes the evaluation at x, keeping its buffers. The matrix may be the old point with new entries.
     *
     * @return false if it cannot, and the caller must open a new evaluation
     */
    default boolean moveTo(DMatrixRMaj x) {
        return false;
    }
}
