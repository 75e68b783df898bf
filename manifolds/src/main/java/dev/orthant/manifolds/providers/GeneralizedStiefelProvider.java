package dev.orthant.manifolds.providers;

import dev.orthant.api.manifold.Manifold;
import dev.orthant.api.plugin.Options;
import dev.orthant.manifolds.GeneralizedStiefel;

/** Provides {@link GeneralizedStiefel}. */
public final class GeneralizedStiefelProvider extends SizedProvider {

    public GeneralizedStiefelProvider() {
        super("generalized-stiefel", "Matrices with x' * B * x = I", "mass: [[2, 1], [1, 2]], p: 1", MASS, P);
    }

    @Override
    public Manifold create(Options options) {
        return new GeneralizedStiefel(options.get(MASS), Sizes.columns(options, P, Sizes.columnHint(options)));
    }
}
