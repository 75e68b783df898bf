package dev.orthant.manifolds.providers;

import dev.orthant.api.manifold.Manifold;
import dev.orthant.api.plugin.Options;
import dev.orthant.manifolds.Hyperboloid;

/** Provides {@link Hyperboloid}. */
public final class HyperboloidProvider extends SizedProvider {

    public HyperboloidProvider() {
        super("hyperboloid", "Hyperbolic space: x(1)^2 = 1 + norm(x(2:end))^2", "n: 3", N);
    }

    @Override
    public Manifold create(Options options) {
        return new Hyperboloid(length(options));
    }
}
