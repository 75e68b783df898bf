package dev.orthant.manifolds.providers;

import dev.orthant.api.manifold.Retraction;
import dev.orthant.api.plugin.Declaration;
import dev.orthant.api.plugin.Options;
import dev.orthant.api.plugin.RetractionProvider;
import dev.orthant.manifolds.CayleyRetraction;

/** Provides {@link CayleyRetraction}. */
public final class CayleyProvider implements RetractionProvider {
    @Override
    public Declaration declaration() {
        return Declaration.builder("cayley", "Rotates the point by a Cayley transform of low rank")
                .assumes("Points have orthonormal columns, as on sphere, stiefel and grassmann.")
                .example("solver: {type: trust-region, retraction: cayley}")
                .build();
    }

    @Override
    public Retraction create(Options options) {
        return new CayleyRetraction();
    }
}
