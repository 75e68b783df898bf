package dev.orthant.manifolds.providers;

import dev.orthant.api.manifold.Retraction;
import dev.orthant.api.plugin.Declaration;
import dev.orthant.api.plugin.Options;
import dev.orthant.api.plugin.RetractionProvider;
import dev.orthant.manifolds.ExponentialRetraction;

/** Provides {@link ExponentialRetraction}. */
public final class ExponentialProvider implements RetractionProvider {
    @Override
    public Declaration declaration() {
        return Declaration.builder("exponential", "Follows the geodesic")
                .assumes("The manifold can compute its geodesics.")
                .example("solver: {type: trust-region, retraction: exponential}")
                .build();
    }

    @Override
    public Retraction create(Options options) {
        return new ExponentialRetraction();
    }
}
