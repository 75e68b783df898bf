package dev.orthant.solvers.riemannian.search;

import dev.orthant.api.manifold.Retraction;
import dev.orthant.api.minimize.Iterate;
import org.ejml.data.DMatrixRMaj;
import org.jspecify.annotations.Nullable;

/** Knows which differences of the cost are mere rounding. Cancellation inside a cost can make that far more than an ulp. */
final class CostNoise {
    private static final double EPSILON = Math.ulp(1.0);
    /** Changes above this share of the largest cost seen are real, and never worth a measurement. */
    private static final double SURELY_REAL = 1e-9;

    private static final int SAMPLES = 3;
    private static final int LIFETIME = 200;

    private final Retraction retraction;
    private @Nullable Iterate probe;
    private @Nullable DMatrixRMaj nudge;
    private double largestCost;
    private double measured;
    private double measuredAtCost;
    private int usesLeft;

    CostNoise(Retraction retraction) {
        this.retraction = retraction;
    }

    /** Tells whether a change of the cost, seen from this point, could be rounding alone. */
    boolean hides(Iterate at, double change) {
        double size = Math.abs(at.cost());
        largestCost = Math.max(largestCost, size);
        if (Math.abs(change) <= 32 * EPSILON * size) {
            return true;
        }
        if (!(Math.abs(change) <= SURELY_REAL * largestCost)) {
            return false;
        }
        usesLeft--;
        if (usesLeft < 0 || measuredAtCost > 100 * Math.max(size, measured)) {
            usesLeft = 0;
            if (change < 0) {
                return false;
            }
            measure(at);
        }
        return Math.abs(change) <= measured;
    }

    /** Moves the last bits of the point, which changes the true cost by next to nothing. */
    private void measure(Iterate at) {
        if (probe == null || nudge == null) {
            probe = at.copy();
            nudge = at.newVector();
        }
        double largest = 0;
        for (int sample = 1; sample <= SAMPLES; sample++) {
            for (int i = 0, n = nudge.getNumElements(); i < n; i++) {
                nudge.data[i] = at.point().data[i] * ((i * 7L + sample * 3L) % 5 - 1.7);
            }
            at.space().project(nudge, nudge);
            probe.moveAlong(at, retraction, nudge, 4 * sample * EPSILON);
            double change = Math.abs(probe.cost() - at.cost());
            largest = Double.isFinite(change) ? Math.max(largest, change) : largest;
        }
        measured = 16 * largest;
        measuredAtCost = Math.abs(at.cost());
        usesLeft = LIFETIME;
    }
}
