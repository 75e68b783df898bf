package dev.orthant.manifolds.providers;

import dev.orthant.api.manifold.Retraction;
import dev.orthant.api.plugin.Declaration;
import dev.orthant.api.plugin.Options;
import dev.orthant.api.plugin.RetractionProvider;
import dev.orthant.manifolds.QrRetraction;

/** Provides {@link QrRetraction}. */
public final class QrProvider implements RetractionProvider {
    @Override
    public Declaration declaration() {
        return Declaration.builder("qr", "Steps to the Q factor of x + v")
                .assumes("Points have orthonormal columns, as on sphere, stiefel and grassmann.")
                .example("solver: {type: trust-region, retraction: qr}")
                .build();
    }

    @Override
    public Retraction create(Options options) {
        return new QrRetraction();
    }
}
