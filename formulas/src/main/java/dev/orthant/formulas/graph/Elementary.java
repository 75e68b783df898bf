package dev.orthant.formulas.graph;

/** The functions of one number. Those after {@link #TANH} occur only in derivatives. */
public enum Elementary {
    ABS,
    EXP,
    LOG,
    SIN,
    COS,
    TAN,
    ASIN,
    ACOS,
    ATAN,
    TANH,
    SIGN,
    /** The slope of the logarithm, which has no more values than the logarithm itself. */
    LOG_SLOPE,
    /** The slope of tanh; 1 - tanh² would round to 0 from 19 on. */
    SECH_SQUARED,
    /** 1, unless the argument is NaN. */
    DEFINED;

    double apply(double x) {
        return switch (this) {
            case ABS -> Math.abs(x);
            case EXP -> Math.exp(x);
            case LOG -> Math.log(x);
            case SIN -> Math.sin(x);
            case COS -> Math.cos(x);
            case TAN -> Math.tan(x);
            case ASIN -> Math.asin(x);
            case ACOS -> Math.acos(x);
            case ATAN -> Math.atan(x);
            case TANH -> Math.tanh(x);
            case SIGN -> Math.signum(x);
            case LOG_SLOPE -> x < 0 ? Double.NaN : 1 / Math.abs(x);
            case SECH_SQUARED -> Math.pow(1 / Math.cosh(x), 2);
            case DEFINED -> Double.isNaN(x) ? x : 1;
        };
    }
}
