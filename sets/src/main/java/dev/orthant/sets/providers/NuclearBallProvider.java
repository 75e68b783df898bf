package dev.orthant.sets.providers;

import dev.orthant.api.plugin.Declaration;
import dev.orthant.api.plugin.Options;
import dev.orthant.api.plugin.SetProvider;
import dev.orthant.api.set.ConvexSet;
import dev.orthant.sets.NuclearBall;

/** Provides {@link NuclearBall}. */
public final class NuclearBallProvider implements SetProvider {
    @Override
    public Declaration declaration() {
        return Declaration.builder("nuclear-ball", "Matrices whose singular values add up to at most a radius")
                .options(SetOptions.CENTER, SetOptions.RADIUS)
                .example("point: [[3, 1, 0], [1, 3, 0]]\nset: {type: nuclear-ball, radius: 3}")
                .build();
    }

    @Override
    public ConvexSet create(Options options) {
        return new NuclearBall(Hints.point(options, SetOptions.CENTER, 0), options.get(SetOptions.RADIUS));
    }
}
