package dev.orthant.api.function;

import dev.orthant.api.InvalidInputException;
import java.util.OptionalDouble;

/**
 * What is known of an operator F; {@code operator.as(Constants.class)} asks for it. Below, d = x − y and D = F(x) − F(y).
 *
 * <p>Law: each constant is a bound that holds for all x and y, though perhaps not the best. Stating one also states those
 * that it implies.
 */
public final class Constants {
    private static final double NONE = Double.POSITIVE_INFINITY;
    private static final Constants UNKNOWN = new Constants(NONE, -NONE, 0, NONE);

    private final double lipschitz;
    private final double monotonicity;
    private final double cocoercivity;
    private final double averaged;

    private Constants(double lipschitz, double monotonicity, double cocoercivity, double averaged) {
        double bound = Math.min(Math.min(lipschitz, 1 / cocoercivity), Math.max(1, 2 * averaged - 1));
        double alpha = Math.min(averaged, cocoercivity >= 1 ? 0.5 : NONE);
        this.lipschitz = bound;
        this.averaged = Math.min(alpha, bound <= 1 ? (1 + bound) / 2 : NONE);
        this.monotonicity = Math.max(Math.max(monotonicity, 1 - 2 * this.averaged), cocoercivity > 0 ? 0 : -NONE);
        double implied = this.monotonicity > 0 ? this.monotonicity / bound / bound : 0;
        this.cocoercivity = Math.max(Math.max(cocoercivity, implied), this.averaged <= 0.5 ? 1 : 0);
    }

    public static Constants unknown() {
        return UNKNOWN;
    }

    /** Returns what an operator offers, or {@link #unknown}. */
    public static Constants of(Operator operator) {
        return operator.as(Constants.class).orElse(UNKNOWN);
    }

    /** Adds ‖D‖ ≤ L ‖d‖. */
    public Constants withLipschitz(double value) {
        require(value >= 0, "lipschitz", "at least 0");
        return new Constants(Math.min(lipschitz, value), monotonicity, cocoercivity, averaged);
    }

    /** Adds ⟨D, d⟩ ≥ η ‖d‖²: monotone at 0, and strongly monotone above. */
    public Constants withMonotonicity(double value) {
        require(value < NONE, "monotonicity", "a number");
        return new Constants(lipschitz, Math.max(monotonicity, value), cocoercivity, averaged);
    }

    /** Adds ⟨D, d⟩ ≥ ν ‖D‖²: firmly nonexpansive at 1. */
    public Constants withCocoercivity(double value) {
        require(value > 0, "cocoercivity", "above 0");
        return new Constants(lipschitz, monotonicity, Math.max(cocoercivity, value), averaged);
    }

    /** Adds F = (1 − α)I + αS for a nonexpansive S: merely nonexpansive at 1, and averaged below. */
    public Constants withAveraged(double value) {
        require(value >= 0 && value <= 1, "averaged", "between 0 and 1");
        return new Constants(lipschitz, monotonicity, cocoercivity, Math.min(averaged, value));
    }

    public OptionalDouble lipschitz() {
        return known(lipschitz, lipschitz < NONE);
    }

    public OptionalDouble monotonicity() {
        return known(monotonicity, monotonicity > -NONE);
    }

    public OptionalDouble cocoercivity() {
        return known(cocoercivity, cocoercivity > 0);
    }

    public OptionalDouble averaged() {
        return known(averaged, averaged <= 1);
    }

    private static OptionalDouble known(double value, boolean isKnown) {
        return isKnown ? OptionalDouble.of(value) : OptionalDouble.empty();
    }

    private static void require(boolean holds, String key, String wanted) {
        if (!holds) {
            throw new InvalidInputException(key, key + " must be " + wanted);
        }
    }
}
