package dev.orthant.api.manifold;

import dev.orthant.api.Spelling;
import org.ejml.data.DMatrixRMaj;

/**
 * A way to step from a point along a tangent vector and stay on the manifold.
 *
 * <p>Laws: R(0) = x and R(tv) = x + tv + O(t²). The result lies on the manifold to rounding even if x is slightly off, so
 * errors do not pile up. A step too long to compute gives entries that are not finite, never an exception.
 */
public interface Retraction {
    /** Tells whether this retraction is defined on a manifold, usually by asking it for a capability. */
    boolean supports(Manifold manifold);

    /** Writes R(tv) at the point of the space. */
    void retract(TangentSpace at, DMatrixRMaj v, double t, DMatrixRMaj out);

    /** Returns the name under which results report it: by default the class's, as in {@code my-retraction}. */
    default String name() {
        return Spelling.nameOf(getClass());
    }
}
