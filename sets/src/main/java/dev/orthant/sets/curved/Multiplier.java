package dev.orthant.sets.curved;

/** The multiplier λ while it is far from its root, where Newton's steps gain only a fixed factor each. */
final class Multiplier {
    private static final double LONGEST_JUMP = 1e6;

    double value;
    private double low;
    private double high;
    private double boost;

    void reset(double first) {
        value = first;
        low = 0;
        high = Double.POSITIVE_INFINITY;
        boost = 1;
    }

    /** Takes Newton's relative change, whose sign is trusted. Jumps grow until they bracket the root. */
    void jump(double change) {
        if (high < 1.05 * low || value < low || value > high) {
            reset(value);
        }
        if (change > 0) {
            low = value;
        } else {
            high = value;
        }
        double next = value * Math.min(LONGEST_JUMP, Math.max(0.1, 1 + change));
        if (low > 0 && high < Double.POSITIVE_INFINITY) {
            boolean trustsNewton = next > low && next < high && high < 30 * low;
            value = trustsNewton ? next : Math.sqrt(low) * Math.sqrt(high);
        } else {
            value = change > 0 ? next * boost : next / boost;
            boost = Math.min(LONGEST_JUMP, 2 * boost * boost);
        }
    }
}
