package dev.orthant.sets.providers;

import dev.orthant.api.plugin.Declaration;
import dev.orthant.api.plugin.Option;
import dev.orthant.api.plugin.Options;
import dev.orthant.api.plugin.SetProvider;
import dev.orthant.api.set.ConvexSet;
import dev.orthant.sets.Box;
import org.ejml.data.DMatrixRMaj;

/** Provides {@link Box}. */
public final class BoxProvider implements SetProvider {
    private static final Option<DMatrixRMaj> LOWER = Option.dense(
                    "lower", "the lower bounds, which may be -inf; none if left out")
            .optional();

    @Override
    public Declaration declaration() {
        return Declaration.builder("box", "Points whose entries lie between bounds")
                .options(LOWER, SetOptions.UPPER)
                .example("point: [3, -2]\nset: {type: box, lower: 0, upper: [1, inf]}")
                .build();
    }

    @Override
    public ConvexSet create(Options options) {
        return new Box(
                Hints.point(options, LOWER, Double.NEGATIVE_INFINITY),
                Hints.point(options, SetOptions.UPPER, Double.POSITIVE_INFINITY));
    }
}
