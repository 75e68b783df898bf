package dev.orthant.manifolds.providers;

import dev.orthant.api.manifold.Manifold;
import dev.orthant.api.plugin.Options;
import dev.orthant.manifolds.OpenSimplex;

/** Provides {@link OpenSimplex}. */
public final class OpenSimplexProvider extends SizedProvider {

    public OpenSimplexProvider() {
        super("simplex", "Positive vectors that add up to 1, with Fisher's metric", "n: 3", N);
    }

    @Override
    public Manifold create(Options options) {
        return new OpenSimplex(length(options));
    }
}
