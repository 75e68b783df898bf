package dev.orthant.sets.providers;

import dev.orthant.api.plugin.Declaration;
import dev.orthant.api.plugin.Options;
import dev.orthant.api.plugin.SetProvider;
import dev.orthant.api.set.ConvexSet;
import dev.orthant.sets.L1Ball;

/** Provides {@link L1Ball}. */
public final class L1BallProvider implements SetProvider {
    @Override
    public Declaration declaration() {
        return Declaration.builder("l1-ball", "Points with sum(abs(x - center)) <= radius")
                .options(SetOptions.CENTER, SetOptions.RADIUS)
                .example("point: [2, -1.5, 0.1]\nset: {type: l1-ball, radius: 1}")
                .build();
    }

    @Override
    public ConvexSet create(Options options) {
        return new L1Ball(Hints.point(options, SetOptions.CENTER, 0), options.get(SetOptions.RADIUS));
    }
}
