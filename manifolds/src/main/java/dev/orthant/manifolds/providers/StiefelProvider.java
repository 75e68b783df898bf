package dev.orthant.manifolds.providers;

import dev.orthant.api.Shape;
import dev.orthant.api.manifold.Manifold;
import dev.orthant.api.plugin.Declaration;
import dev.orthant.api.plugin.ManifoldProvider;
import dev.orthant.api.plugin.Option;
import dev.orthant.api.plugin.Options;
import dev.orthant.manifolds.Stiefel;
import java.util.Optional;

/** Provides {@link Stiefel}. */
public final class StiefelProvider implements ManifoldProvider {
    private static final Option<Integer> N =
            Option.integer("n", "the number of rows").atLeast(1).optional();
    private static final Option<Integer> P =
            Option.integer("p", "the number of columns, at most n").atLeast(1).optional();

    @Override
    public Declaration declaration() {
        return Declaration.builder("stiefel", "Matrices with orthonormal columns")
                .options(N, P)
                .assumes("For p = n, a run keeps the sign of its start's determinant.")
                .example("manifold: {type: stiefel, n: 5, p: 2}")
                .build();
    }

    @Override
    public Manifold create(Options options) {
        Optional<Shape> hint = Sizes.columnHint(options);
        return new Stiefel(Sizes.rows(options, N, hint), Sizes.columns(options, P, hint));
    }
}
