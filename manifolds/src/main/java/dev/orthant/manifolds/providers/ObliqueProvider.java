package dev.orthant.manifolds.providers;

import dev.orthant.api.manifold.Manifold;
import dev.orthant.api.plugin.Options;
import dev.orthant.manifolds.Oblique;

/** Provides {@link Oblique}. */
public final class ObliqueProvider extends SizedProvider {

    public ObliqueProvider() {
        super("oblique", "Matrices whose rows have length 1", "n: 5, p: 2", N, P);
    }

    @Override
    public Manifold create(Options options) {
        return new Oblique(rows(options), columns(options));
    }
}
