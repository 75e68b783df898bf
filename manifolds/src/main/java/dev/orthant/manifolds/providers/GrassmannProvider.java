package dev.orthant.manifolds.providers;

import dev.orthant.api.Shape;
import dev.orthant.api.manifold.Manifold;
import dev.orthant.api.plugin.Declaration;
import dev.orthant.api.plugin.ManifoldProvider;
import dev.orthant.api.plugin.Option;
import dev.orthant.api.plugin.Options;
import dev.orthant.manifolds.Grassmann;
import java.util.Optional;

/** Provides {@link Grassmann}. */
public final class GrassmannProvider implements ManifoldProvider {
    private static final Option<Integer> N =
            Option.integer("n", "the dimension of the whole space").atLeast(1).optional();
    private static final Option<Integer> P = Option.integer("p", "the dimension of the subspace, at most n")
            .atLeast(1)
            .optional();

    @Override
    public Declaration declaration() {
        return Declaration.builder("grassmann", "Subspaces, each given by an orthonormal basis")
                .options(N, P)
                .assumes("The cost depends on the span of the columns alone.")
                .example("manifold: {type: grassmann, n: 5, p: 2}")
                .build();
    }

    @Override
    public Manifold create(Options options) {
        Optional<Shape> hint = Sizes.columnHint(options);
        return new Grassmann(Sizes.rows(options, N, hint), Sizes.columns(options, P, hint));
    }
}
