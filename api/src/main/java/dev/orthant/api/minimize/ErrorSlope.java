package dev.orthant.api.minimize;

import dev.orthant.api.problem.Finding;
import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;

/** Measures how fast a model's error vanishes with the step: its slope on logarithmic axes, just above the noise. */
final class ErrorSlope {
    private static final int PER_DECADE = 4;
    private static final int SAMPLES = 16 * PER_DECADE + 1;
    /** Steps up to 1e-13 show nothing but noise. */
    private static final int NOISE_SAMPLES = 3 * PER_DECADE + 1;

    private ErrorSlope() {}

    /**
     * Compares the slope of |change(t) − model(t)|, for t up to 1, with the slope that a right model has.
     *
     * @param size the size of the numbers whose difference is the change
     */
    static Finding check(
            String subject, int expected, double size, DoubleUnaryOperator change, DoubleUnaryOperator model) {
        double[] errors = new double[SAMPLES];
        double noise = Math.ulp(size);
        double quantum = 0;
        int finite = 0;
        for (; finite < SAMPLES; finite++) {
            double t = Math.pow(10, (finite + 1.0 - SAMPLES) / PER_DECADE);
            double actual = change.applyAsDouble(t);
            errors[finite] = Math.abs(actual - model.applyAsDouble(t));
            if (!Double.isFinite(errors[finite])) {
                break;
            }
            noise = finite < NOISE_SAMPLES ? Math.max(noise, errors[finite]) : noise;
            // Cancellation inside a cost makes it move in jumps, the first of which shows their size.
            quantum = quantum == 0 ? Math.abs(actual) : quantum;
        }
        if (finite < SAMPLES / 2) {
            return Finding.skipped(subject, "the values are not finite near this point");
        }
        double threshold = 100 * Math.max(noise, quantum);
        int first = finite;
        while (first > 0 && errors[first - 1] > threshold) {
            first--;
        }
        for (int i = first - 2; i >= 0; i--) {
            // The error can dip where two of its terms cancel; look below the dip as well.
            first = errors[i] > threshold && errors[i + 1] > threshold ? i : first;
        }
        if (first == finite) {
            return Finding.passed(subject, "the model is exact to rounding");
        }
        int last = Math.min(finite - 1, first + PER_DECADE);
        if (last - first < 2) {
            return Finding.skipped(subject, "rounding hides the error at all but the longest steps");
        }
        double slope = medianSlope(errors, first, last);
        String message =
                "the error has slope " + Math.round(slope * 100) / 100.0 + ", where " + expected + " or more is right";
        return slope >= expected - 0.4 ? Finding.passed(subject, message) : Finding.failed(subject, message);
    }

    private static double medianSlope(double[] errors, int first, int last) {
        double[] slopes = new double[last - first];
        for (int i = first; i < last; i++) {
            slopes[i - first] = PER_DECADE * Math.log10(errors[i + 1] / errors[i]);
        }
        Arrays.sort(slopes);
        return slopes[slopes.length / 2];
    }
}
