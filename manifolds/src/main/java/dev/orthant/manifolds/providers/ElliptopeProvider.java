package dev.orthant.manifolds.providers;

import dev.orthant.api.manifold.Manifold;
import dev.orthant.api.plugin.Options;
import dev.orthant.manifolds.Elliptope;

/** Provides {@link Elliptope}. */
public final class ElliptopeProvider extends SizedProvider {

    public ElliptopeProvider() {
        super("elliptope", "Factors x of correlation matrices x * x'", "n: 5, rank: 2", N, RANK);
    }

    @Override
    public Manifold create(Options options) {
        return new Elliptope(rows(options), options.get(RANK));
    }
}
