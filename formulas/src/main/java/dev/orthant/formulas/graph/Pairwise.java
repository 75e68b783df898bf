package dev.orthant.formulas.graph;

/** The functions of two numbers. Those after {@link #MIN} occur only in derivatives. */
public enum Pairwise {
    TIMES,
    DIVIDE,
    POWER,
    ATAN2,
    MAX,
    MIN,
    /** The product of the chain rule: zero times anything is zero, so a branch that is not taken cannot spoil a sum. */
    CHAIN,
    /** A quotient that is 0 where the divisor is. */
    RATIO,
    /** 1 where a > b, a half where they tie, else 0. */
    SHARE,
    /** 1 where a = b, else 0. */
    TIE;

    double apply(double a, double b) {
        return switch (this) {
            case TIMES -> a * b;
            case DIVIDE -> a / b;
            case POWER -> Math.pow(a, b);
            case ATAN2 -> Math.atan2(a, b);
            case MAX -> Math.max(a, b);
            case MIN -> Math.min(a, b);
            case CHAIN -> chain(a, b);
            case RATIO -> b == 0 ? 0 : a / b;
            case SHARE -> compare(a, b, 1, 0.5);
            case TIE -> compare(a, b, 0, 1);
        };
    }

    static double chain(double a, double b) {
        double product = a * b;
        return Double.isNaN(product) && (a == 0 || b == 0) ? 0 : product;
    }

    private static double compare(double a, double b, double above, double equal) {
        if (a == b) {
            return equal;
        }
        return a > b ? above : a < b ? 0 : Double.NaN;
    }
}
