package dev.orthant.sets.curved;

import java.util.function.DoubleUnaryOperator;

/** A line search on a convex function by its slope alone, which keeps its digits where differences of values lose theirs. */
final class SlopeSearch {
    private static final int MAX_TRIALS = 80;

    private SlopeSearch() {}

    /**
     * Finds a step at which the slope has fallen to a share of the first, which is negative. NaN counts as too far.
     *
     * @return the step, which was the last one tried; or, if the slope jumps over 0, minus the longest step that descends
     */
    static double find(DoubleUnaryOperator slopeAt, double firstSlope, double share, double longest) {
        double low = 0;
        double lowSlope = firstSlope;
        double high = Double.POSITIVE_INFINITY;
        double highSlope = Double.NaN;
        double step = 1;
        for (int trial = 0; trial < MAX_TRIALS; trial++) {
            double slope = slopeAt.applyAsDouble(step);
            if (Math.abs(slope) <= -share * firstSlope || (slope < 0 && step >= longest)) {
                return step;
            }
            if (slope < 0) {
                low = step;
                lowSlope = slope;
            } else {
                high = step;
                highSlope = slope;
            }
            if (high == Double.POSITIVE_INFINITY) {
                double reach = slope > firstSlope ? firstSlope / (firstSlope - slope) : 100;
                step = Math.min(longest, step * Math.max(2, Math.min(100, reach)));
            } else if (high - low <= 1e-9 * high) {
                break;
            } else if (low > 0 && high > 10 * low) {
                step = Math.sqrt(low * high);
            } else {
                double secant = lowSlope / (lowSlope - highSlope);
                double least = low == 0 ? 1e-3 : 0.1;
                boolean halves = Double.isNaN(secant) || (low > 0 && trial % 2 == 1);
                step = low
                        + (high - low)
                                * (halves
                                        ? (low == 0 && trial > 2 ? 0.01 : 0.5)
                                        : Math.max(least, Math.min(0.9, secant)));
            }
        }
        return -low;
    }
}
