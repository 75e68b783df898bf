package dev.orthant.manifolds.providers;

import dev.orthant.api.Shape;
import dev.orthant.api.manifold.Manifold;
import dev.orthant.api.plugin.Declaration;
import dev.orthant.api.plugin.ManifoldProvider;
import dev.orthant.api.plugin.Option;
import dev.orthant.api.plugin.Options;
import dev.orthant.manifolds.Euclidean;
import java.util.Optional;

/** Provides {@link Euclidean}. */
public final class EuclideanProvider implements ManifoldProvider {
    private static final Option<Integer> N =
            Option.integer("n", "the number of rows").atLeast(1).optional();
    private static final Option<Integer> P = Option.integer("p", "the number of columns; 1 unless the points have more")
            .atLeast(1)
            .optional();

    @Override
    public Declaration declaration() {
        return Declaration.builder("euclidean", "All vectors or matrices of one size")
                .options(N, P)
                .example("manifold: {type: euclidean, n: 3}")
                .build();
    }

    @Override
    public Manifold create(Options options) {
        // A row is a point in its own right here, unless the options ask for something that only a column can be.
        boolean column = options.find(N).orElse(1) > 1 || options.find(P).orElse(0) == 1;
        Optional<Shape> hint = column ? Sizes.columnHint(options) : options.shapeHint();
        int n = Sizes.rows(options, N, hint);
        return new Euclidean(
                n, options.find(P).orElse(hint.isPresent() ? hint.get().columns() : 1));
    }
}
