package dev.orthant.api.set;

import dev.orthant.api.Capable;
import org.ejml.data.DMatrixRMaj;

/**
 * A closed convex set that is not empty, known by its projection P.
 *
 * <p>Laws: P(y) lies in the set, and ⟨y − P(y), x − P(y)⟩ ≤ 0 for every x in it. So P leaves members alone and is firmly
 * nonexpansive.
 */
@FunctionalInterface
public interface ConvexSet extends Capable {
    /** Writes the member nearest to y; out may be y. */
    void project(DMatrixRMaj y, DMatrixRMaj out);
}
