package dev.orthant.manifolds.providers;

import dev.orthant.api.manifold.Manifold;
import dev.orthant.api.plugin.Option;
import dev.orthant.api.plugin.Options;
import dev.orthant.manifolds.Rotations;

/** Provides {@link Rotations}. */
public final class RotationsProvider extends SizedProvider {
    private static final Option<Integer> DIMENSION =
            Option.integer("n", "the dimension of the space").atLeast(1).optional();

    public RotationsProvider() {
        super("rotations", "Orthogonal matrices of determinant 1", "n: 3", DIMENSION, COUNT);
    }

    @Override
    public Manifold create(Options options) {
        return stacked(new Rotations(Sizes.columns(options, DIMENSION, options.shapeHint())), options);
    }
}
