package dev.orthant.sets.providers;

import dev.orthant.api.plugin.Declaration;
import dev.orthant.api.plugin.Option;
import dev.orthant.api.plugin.Options;
import dev.orthant.api.plugin.SetProvider;
import dev.orthant.api.set.ConvexSet;
import dev.orthant.sets.Halfspace;

/** Provides {@link Halfspace}. */
public final class HalfspaceProvider implements SetProvider {
    private static final Option<Double> OFFSET =
            Option.number("offset", "the largest value of <normal, x>").orElse(0.0);

    @Override
    public Declaration declaration() {
        return Declaration.builder("halfspace", "Points with <normal, x> <= offset")
                .options(SetOptions.NORMAL, OFFSET)
                .example("point: [2, 3]\nset: {type: halfspace, normal: [1, 1], offset: 1}")
                .build();
    }

    @Override
    public ConvexSet create(Options options) {
        return new Halfspace(Hints.point(options, SetOptions.NORMAL), options.get(OFFSET));
    }
}
