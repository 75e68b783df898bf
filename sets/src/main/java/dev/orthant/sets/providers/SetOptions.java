package dev.orthant.sets.providers;

import dev.orthant.api.plugin.Option;
import org.ejml.data.DMatrixRMaj;

/** Options that several sets declare alike. */
final class SetOptions {
    static final Option<DMatrixRMaj> CENTER =
            Option.dense("center", "the center; 0 if left out").optional();
    static final Option<Double> RADIUS = Option.number("radius", "the largest distance from the center")
            .atLeast(0)
            .orElse(1.0);
    static final Option<DMatrixRMaj> NORMAL = Option.dense("normal", "a vector that is not 0, of any length");
    static final Option<DMatrixRMaj> UPPER = Option.dense(
                    "upper", "the upper bounds, which may be inf; none if left out")
            .optional();

    private SetOptions() {}
}
