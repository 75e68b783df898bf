package dev.orthant.manifolds.providers;

import dev.orthant.api.manifold.Retraction;
import dev.orthant.api.plugin.Declaration;
import dev.orthant.api.plugin.Options;
import dev.orthant.api.plugin.RetractionProvider;
import dev.orthant.manifolds.ProjectionRetraction;

/** Provides {@link ProjectionRetraction}. */
public final class ProjectionProvider implements RetractionProvider {
    @Override
    public Declaration declaration() {
        return Declaration.builder("projection", "Steps to the point nearest to x + v: normalised, or the polar factor")
                .assumes("Tangent vectors lie in the same space as points.")
                .example("solver: {type: trust-region, retraction: projection}")
                .build();
    }

    @Override
    public Retraction create(Options options) {
        return new ProjectionRetraction();
    }
}
