package dev.orthant.manifolds.providers;

import dev.orthant.api.manifold.Manifold;
import dev.orthant.api.plugin.Option;
import dev.orthant.api.plugin.Options;
import dev.orthant.manifolds.RigidMotions;

/** Provides {@link RigidMotions}. */
public final class RigidMotionsProvider extends SizedProvider {
    private static final Option<Integer> DIMENSION =
            Option.integer("n", "the dimension of the space").atLeast(1).optional();

    public RigidMotionsProvider() {
        super("rigid-motions", "Rotations with a shift, as [R, t]", "n: 3", DIMENSION, COUNT);
    }

    @Override
    public Manifold create(Options options) {
        int n = options.find(DIMENSION).orElseGet(() -> Sizes.columns(options, DIMENSION, options.shapeHint()) - 1);
        return stacked(new RigidMotions(n), options);
    }
}
