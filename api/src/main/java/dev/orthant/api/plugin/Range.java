package dev.orthant.api.plugin;

import java.util.StringJoiner;

/** The finite numbers between two bounds, each of which may be included. */
record Range(double lower, boolean hasLower, double upper, boolean hasUpper) {
    static final Range ALL = new Range(Double.NEGATIVE_INFINITY, false, Double.POSITIVE_INFINITY, false);

    Range from(double bound, boolean included) {
        return new Range(bound, included, upper, hasUpper);
    }

    Range to(double bound, boolean included) {
        return new Range(lower, hasLower, bound, included);
    }

    boolean contains(double value) {
        return Double.isFinite(value)
                && (hasLower ? value >= lower : value > lower)
                && (hasUpper ? value <= upper : value < upper);
    }

    @Override
    public String toString() {
        StringJoiner words = new StringJoiner(" and ");
        if (Double.isFinite(lower)) {
            words.add((hasLower ? "at least " : "above ") + plain(lower));
        }
        if (Double.isFinite(upper)) {
            words.add((hasUpper ? "at most " : "below ") + plain(upper));
        }
        return words.toString();
    }

    private static String plain(double bound) {
        return bound == Math.rint(bound) && Math.abs(bound) < 1e15
                ? Long.toString((long) bound)
                : Double.toString(bound);
    }
}
