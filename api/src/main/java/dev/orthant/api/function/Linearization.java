package dev.orthant.api.function;

import org.ejml.data.DMatrixRMaj;

/**
 * An operator's value and its Jacobian J at one point, sharing their intermediate results. It serves one thread.
 *
 * <p>Law: ⟨Ju, w⟩ = ⟨u, Jᵀw⟩, where u has the shape of the point and w that of the value.
 */
public interface Linearization {
    void value(DMatrixRMaj out);

    /** Writes J u. */
    void apply(DMatrixRMaj u, DMatrixRMaj out);

    /** Writes Jᵀ w. */
    void adjoint(DMatrixRMaj w, DMatrixRMaj out);

    /** Writes J whole: a row for each entry of the value and a column for each of the point, both taken row by row. */
    void jacobian(DMatrixRMaj out);

    /**
     * Becomes the linearization at x, keeping its buffers. The matrix may be the old point with new entries.
     *
     * @return false if it cannot, and the caller must open a new one
     */
    default boolean moveTo(DMatrixRMaj x) {
        return false;
    }
}
