package dev.orthant.sets.maps;

import dev.orthant.api.function.Constants;
import java.util.List;
import java.util.function.ToDoubleFunction;

/** How the constants of operators combine. Below, a constant that is not known takes the value that says nothing. */
public final class Facts {
    private static final double NONE = Double.POSITIVE_INFINITY;

    private Facts() {}

    public static Constants ofProjection() {
        return Constants.unknown().withCocoercivity(1);
    }

    /** Returns the constants of (1 − λ)I + λT, for λ above 0. */
    public static Constants ofRelaxation(Constants t, double lambda) {
        return of(
                Math.abs(1 - lambda) + lambda * lipschitz(t),
                1 - lambda + lambda * monotonicity(t),
                0,
                lambda * averaged(t));
    }

    /** Returns the constants of I − γF, for γ above 0. */
    public static Constants ofForwardStep(Constants f, double gamma) {
        double reach = gamma * lipschitz(f);
        double pull = Math.max(-reach, gamma * monotonicity(f));
        // 1 − 2γη + γ²L², in a form that does not cancel.
        double square = (1 - reach) * (1 - reach) + 2 * Math.max(0, reach - pull);
        return of(Math.sqrt(square), 1 - reach, 0, gamma / (2 * f.cocoercivity().orElse(0)));
    }

    public static Constants ofComposition(Constants first, Constants second) {
        double a = averaged(first);
        double b = averaged(second);
        return of(lipschitz(first) * lipschitz(second), -NONE, 0, a <= 1 && b <= 1 ? 1 - (1 - a) * (1 - b) : NONE);
    }

    /** Takes weights above 0 that add up to 1. */
    public static Constants ofAverage(List<Constants> parts, double[] weights) {
        return of(
                mean(parts, weights, Facts::lipschitz),
                mean(parts, weights, Facts::monotonicity),
                1 / mean(parts, weights, part -> 1 / part.cocoercivity().orElse(0)),
                mean(parts, weights, Facts::averaged));
    }

    /** Divides by the weights' rounded sum, so that the mean of ones is exactly 1. */
    private static double mean(List<Constants> parts, double[] weights, ToDoubleFunction<Constants> constant) {
        double sum = 0;
        double total = 0;
        for (int k = 0; k < weights.length; k++) {
            sum += weights[k] * constant.applyAsDouble(parts.get(k));
            total += weights[k];
        }
        return sum / total;
    }

    /** Passes over each value that is NaN or says nothing. */
    static Constants of(double lipschitz, double monotonicity, double cocoercivity, double averaged) {
        Constants known = Constants.unknown();
        known = lipschitz < NONE ? known.withLipschitz(lipschitz) : known;
        known = Double.isFinite(monotonicity) ? known.withMonotonicity(monotonicity) : known;
        known = cocoercivity > 0 ? known.withCocoercivity(cocoercivity) : known;
        return averaged <= 1 ? known.withAveraged(Math.max(0, averaged)) : known;
    }

    private static double lipschitz(Constants known) {
        return known.lipschitz().orElse(NONE);
    }

    private static double monotonicity(Constants known) {
        return known.monotonicity().orElse(-NONE);
    }

    private static double averaged(Constants known) {
        return known.averaged().orElse(NONE);
    }
}
