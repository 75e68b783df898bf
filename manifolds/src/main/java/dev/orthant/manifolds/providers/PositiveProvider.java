package dev.orthant.manifolds.providers;

import dev.orthant.api.Shape;
import dev.orthant.api.manifold.Manifold;
import dev.orthant.api.plugin.Options;
import dev.orthant.manifolds.Positive;

/** Provides {@link Positive}. */
public final class PositiveProvider extends SizedProvider {

    public PositiveProvider() {
        super("positive", "Vectors or matrices of positive entries", "n: 3", N, P);
    }

    @Override
    public Manifold create(Options options) {
        int n = length(options);
        return new Positive(
                n,
                options.find(P)
                        .or(() -> options.shapeHint()
                                .filter(hint -> hint.rows() == n)
                                .map(Shape::columns))
                        .orElse(1));
    }
}
