package dev.orthant.manifolds.providers;

import dev.orthant.api.manifold.Manifold;
import dev.orthant.api.plugin.Options;
import dev.orthant.manifolds.Torus;

/** Provides {@link Torus}. */
public final class TorusProvider extends SizedProvider {

    public TorusProvider() {
        super("torus", "Angles in radians, for a periodic cost", "n: 2", N);
    }

    @Override
    public Manifold create(Options options) {
        return new Torus(length(options));
    }
}
