package dev.orthant.sets.providers;

import dev.orthant.api.plugin.Declaration;
import dev.orthant.api.plugin.Options;
import dev.orthant.api.plugin.SetProvider;
import dev.orthant.api.set.ConvexSet;

/** Provides {@link ConvexSet#space}. */
public final class SpaceProvider implements SetProvider {
    @Override
    public Declaration declaration() {
        return Declaration.builder("space", "All points")
                .example("point: [1, -2]\nset: space")
                .build();
    }

    @Override
    public ConvexSet create(Options options) {
        return ConvexSet.space();
    }
}
