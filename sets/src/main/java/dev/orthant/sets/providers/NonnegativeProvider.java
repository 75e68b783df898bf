package dev.orthant.sets.providers;

import dev.orthant.api.plugin.Declaration;
import dev.orthant.api.plugin.Options;
import dev.orthant.api.plugin.SetProvider;
import dev.orthant.api.set.ConvexSet;
import dev.orthant.sets.Box;

/** Provides {@link Box#nonnegative}. */
public final class NonnegativeProvider implements SetProvider {
    @Override
    public Declaration declaration() {
        return Declaration.builder("nonnegative", "Points without a negative entry")
                .example("point: [1, -2]\nset: nonnegative")
                .build();
    }

    @Override
    public ConvexSet create(Options options) {
        return Box.nonnegative();
    }
}
