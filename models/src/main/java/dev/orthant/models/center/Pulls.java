package dev.orthant.models.center;

import dev.orthant.api.manifold.TangentSpace;
import org.ejml.data.DMatrixRMaj;

/** The terms of a {@link DistanceSum} at one point, added up. It serves one thread. */
interface Pulls {
    /** The value, and the weight of the points that x lies on, whose terms have no gradient there. */
    record Total(double value, double weightHere) {}

    /** Keeps x without copying. */
    void moveTo(DMatrixRMaj x);

    /** Writes the sum of the gradients that exist. */
    Total sum(DMatrixRMaj gradient);

    /** Returns the tangent space at the point just summed. */
    TangentSpace space();

    void hessian(DMatrixRMaj u, DMatrixRMaj out);

    /** Tells whether it pays to remember a sum for the next one who asks at the same point. */
    boolean isWorthKeeping();
}
