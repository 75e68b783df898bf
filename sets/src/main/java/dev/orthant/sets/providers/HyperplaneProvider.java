package dev.orthant.sets.providers;

import dev.orthant.api.plugin.Declaration;
import dev.orthant.api.plugin.Option;
import dev.orthant.api.plugin.Options;
import dev.orthant.api.plugin.SetProvider;
import dev.orthant.api.set.ConvexSet;
import dev.orthant.sets.Hyperplane;

/** Provides {@link Hyperplane}. */
public final class HyperplaneProvider implements SetProvider {
    private static final Option<Double> OFFSET =
            Option.number("offset", "the value of <normal, x>").orElse(0.0);

    @Override
    public Declaration declaration() {
        return Declaration.builder("hyperplane", "Points with <normal, x> = offset")
                .options(SetOptions.NORMAL, OFFSET)
                .example("point: [0, 0]\nset: {type: hyperplane, normal: [3, 4], offset: 5}")
                .build();
    }

    @Override
    public ConvexSet create(Options options) {
        return new Hyperplane(Hints.point(options, SetOptions.NORMAL), options.get(OFFSET));
    }
}
