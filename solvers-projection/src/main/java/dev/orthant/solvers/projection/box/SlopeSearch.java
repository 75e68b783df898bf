package dev.orthant.solvers.projection.box;

/** A line search for half a squared gap, whose slope only rises and is mostly linear in pieces. */
final class SlopeSearch {
    private static final double FLAT = 0.01;
    private static final double EXACT = 1e-9;
    private static final int MOST_TRIALS = 40;

    /** The cost along a direction, at one step at a time. */
    interface Ray {
        void moveTo(double t);

        double cost();

        double slope();
    }

    private SlopeSearch() {}

    /** Returns a step up to the longest at which the slope is near 0 and the cost under the ceiling. The ray is left there. */
    static double along(Ray ray, double firstSlope, double longest, double ceiling) {
        double low = 0;
        double lowSlope = firstSlope;
        double high = Double.POSITIVE_INFINITY;
        double highSlope = 0;
        double t = 1;
        for (int trial = 0; trial < MOST_TRIALS; trial++) {
            ray.moveTo(t);
            double slope = ray.slope();
            boolean hasRisen = !(ray.cost() <= ceiling);
            // Far out, rounding can falsify a slope, and then the cost overrules it.
            slope = hasRisen && slope <= 0 ? Double.NaN : slope;
            // One secant is exact on a quadratic piece, which keeps the directions conjugate, so a mere guess must do
            // better.
            boolean isFlat = Math.abs(slope) <= -(trial == 0 ? EXACT : FLAT) * firstSlope;
            if (!hasRisen && (isFlat || (slope < 0 && t == longest))) {
                return t;
            }
            if (slope < 0) {
                low = t;
                lowSlope = slope;
            } else {
                high = t;
                highSlope = slope;
            }
            if (Double.isInfinite(high)) {
                double root = slope > firstSlope ? t * firstSlope / (firstSlope - slope) : Double.POSITIVE_INFINITY;
                t = Math.min(longest, Math.min(1e3 * t, Math.max(root, trial == 0 ? t : 2 * t)));
            } else {
                // The secant is exact on a quadratic piece; halving now and then gets it past the joints.
                double share = trial % 3 == 2 || Double.isNaN(highSlope) ? 0.5 : lowSlope / (lowSlope - highSlope);
                t = low + share * (high - low);
            }
        }
        ray.moveTo(low);
        return low;
    }
}
