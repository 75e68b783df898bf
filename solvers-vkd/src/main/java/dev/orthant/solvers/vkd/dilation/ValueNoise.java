package dev.orthant.solvers.vkd.dilation;

import dev.orthant.api.control.Measured;
import org.jspecify.annotations.Nullable;

/** Learns how much of a difference of two values is rounding, or the error of a measurement. */
final class ValueNoise {
    private static final double EPSILON = Math.ulp(1.0);
    /** A mismatch above this share of the largest cost is the cost's shape, not its rounding. */
    private static final double SURELY_REAL = 1e-11;

    private static final double FADING = 0.8;

    private final @Nullable Measured measured;
    private double largestCost;
    private double mismatch;

    ValueNoise(@Nullable Measured measured) {
        this.measured = measured;
    }

    double at(double cost) {
        return Math.max(4 * EPSILON * Math.abs(cost), mismatch) + (measured == null ? 0 : measured.noise());
    }

    /** The change over a step lies between what the slopes at its two ends promise; any excess is noise. */
    void learn(double cost, double change, double byFirstSlope, double byLastSlope) {
        largestCost = Math.max(largestCost, Math.abs(cost));
        double excess = Math.max(byFirstSlope - change, change - byLastSlope);
        mismatch *= FADING;
        if (excess <= SURELY_REAL * largestCost || (measured != null && measured.drifts())) {
            mismatch = Math.max(mismatch, excess);
        }
    }
}
