package dev.orthant.sets.providers;

import dev.orthant.api.plugin.Declaration;
import dev.orthant.api.plugin.Option;
import dev.orthant.api.plugin.Options;
import dev.orthant.api.plugin.SetProvider;
import dev.orthant.api.set.ConvexSet;
import dev.orthant.sets.Slab;

/** Provides {@link Slab}. */
public final class SlabProvider implements SetProvider {
    private static final Option<Double> LOWER = Option.number(
                    "lower", "the least value of <normal, x>; none if left out")
            .optional();
    private static final Option<Double> UPPER = Option.number(
                    "upper", "the largest value of <normal, x>; none if left out")
            .optional();

    @Override
    public Declaration declaration() {
        return Declaration.builder("slab", "Points between two parallel hyperplanes")
                .options(SetOptions.NORMAL, LOWER, UPPER)
                .example("point: [2, 3]\nset: {type: slab, normal: [1, 1], lower: -1, upper: 1}")
                .build();
    }

    @Override
    public ConvexSet create(Options options) {
        return new Slab(
                Hints.point(options, SetOptions.NORMAL),
                options.find(LOWER).orElse(Double.NEGATIVE_INFINITY),
                options.find(UPPER).orElse(Double.POSITIVE_INFINITY));
    }
}
