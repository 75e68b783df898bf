package dev.orthant.api.minimize;

import dev.orthant.api.manifold.TangentSpace;
import org.ejml.data.DMatrixRMaj;

/**
 * An approximate inverse of the cost's Hessian.
 *
 * <p>Law: on each tangent space it is linear, self-adjoint and positive definite. The result is projected afterwards, so it
 * need not be tangent.
 */
@FunctionalInterface
public interface Preconditioner {
    void apply(TangentSpace at, DMatrixRMaj v, DMatrixRMaj out);
}
