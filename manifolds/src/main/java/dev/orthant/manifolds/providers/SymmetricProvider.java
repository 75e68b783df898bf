package dev.orthant.manifolds.providers;

import dev.orthant.api.manifold.Manifold;
import dev.orthant.api.plugin.Options;
import dev.orthant.manifolds.Symmetric;

/** Provides {@link Symmetric}. */
public final class SymmetricProvider extends SizedProvider {

    public SymmetricProvider() {
        super("symmetric", "Symmetric matrices", "n: 3", N);
    }

    @Override
    public Manifold create(Options options) {
        return new Symmetric(rows(options));
    }
}
