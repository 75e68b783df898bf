package dev.orthant.manifolds.providers;

import dev.orthant.api.manifold.Manifold;
import dev.orthant.api.plugin.Options;
import dev.orthant.manifolds.GeneralizedGrassmann;

/** Provides {@link GeneralizedGrassmann}. */
public final class GeneralizedGrassmannProvider extends SizedProvider {

    public GeneralizedGrassmannProvider() {
        super(
                "generalized-grassmann",
                "Subspaces, as bases with x' * B * x = I",
                "mass: [[2, 1], [1, 2]], p: 1",
                MASS,
                P);
    }

    @Override
    public Manifold create(Options options) {
        return new GeneralizedGrassmann(options.get(MASS), Sizes.columns(options, P, Sizes.columnHint(options)));
    }
}
