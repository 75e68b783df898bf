package dev.orthant.api.set;

import org.ejml.data.DMatrixRMaj;

/**
 * The capability of a set to minimise a linear function, and so to give its support function.
 *
 * <p>Law: the point written is a member, and no member x has a smaller ⟨c, x⟩.
 */
@FunctionalInterface
public interface LinearMinimization {
    /**
     * Writes a member that minimises ⟨c, x⟩.
     *
     * @return false, with any entries in out, if there is no minimum
     */
    boolean minimizeLinear(DMatrixRMaj c, DMatrixRMaj out);
}
