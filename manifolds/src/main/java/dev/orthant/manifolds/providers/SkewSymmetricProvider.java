package dev.orthant.manifolds.providers;

import dev.orthant.api.manifold.Manifold;
import dev.orthant.api.plugin.Options;
import dev.orthant.manifolds.SkewSymmetric;

/** Provides {@link SkewSymmetric}. */
public final class SkewSymmetricProvider extends SizedProvider {

    public SkewSymmetricProvider() {
        super("skew-symmetric", "Matrices that are minus their transpose", "n: 3", N);
    }

    @Override
    public Manifold create(Options options) {
        return new SkewSymmetric(rows(options));
    }
}
