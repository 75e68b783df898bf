package dev.orthant.manifolds.providers;

import dev.orthant.api.manifold.Manifold;
import dev.orthant.api.plugin.Options;
import dev.orthant.manifolds.PoincareBall;

/** Provides {@link PoincareBall}. */
public final class PoincareBallProvider extends SizedProvider {

    public PoincareBallProvider() {
        super("poincare-ball", "Hyperbolic space: vectors of length below 1", "n: 2", N);
    }

    @Override
    public Manifold create(Options options) {
        return new PoincareBall(length(options));
    }
}
