package dev.orthant.sets.providers;

import dev.orthant.api.plugin.Declaration;
import dev.orthant.api.plugin.Options;
import dev.orthant.api.plugin.SetProvider;
import dev.orthant.api.set.ConvexSet;
import dev.orthant.sets.Ball;

/** Provides {@link Ball}. */
public final class BallProvider implements SetProvider {
    @Override
    public Declaration declaration() {
        return Declaration.builder("ball", "Points within a Euclidean distance of a center")
                .options(SetOptions.CENTER, SetOptions.RADIUS)
                .example("point: [4, 5]\nset: {type: ball, center: [1, 1], radius: 2}")
                .build();
    }

    @Override
    public ConvexSet create(Options options) {
        return new Ball(Hints.point(options, SetOptions.CENTER, 0), options.get(SetOptions.RADIUS));
    }
}
