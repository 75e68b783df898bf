package dev.orthant.solvers.projection.descent;

import dev.orthant.api.linalg.Linalg;
import org.ejml.data.DMatrixRMaj;

/** Tells when a fixed iteration has come to rest. One that still moves by more than rounding is merely slow. */
public final class Rest {
    private static final double ROUNDING = 1e-14;

    private final Headway headway = new Headway();

    /** Takes the cost at x, or NaN, and the length of the move away from x. */
    public boolean isReached(double cost, double length, DMatrixRMaj x) {
        headway.record(cost, length);
        return length == 0 || (headway.hasEnded() && length <= ROUNDING * Linalg.norm(x));
    }
}
