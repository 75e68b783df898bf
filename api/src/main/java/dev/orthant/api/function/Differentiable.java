package dev.orthant.api.function;

import org.ejml.data.DMatrixRMaj;

/**
 * An operator's capability to give its derivative.
 *
 * <p>Law: F(x + tu) = F(x) + t J u + O(t²) wherever F is smooth.
 */
public interface Differentiable {
    /** Opens the derivative at x. It keeps x without copying, so the caller leaves x alone while it is in use. */
    Linearization linearize(DMatrixRMaj x);
}
