package dev.orthant.manifolds.providers;

import dev.orthant.api.InvalidInputException;
import dev.orthant.api.Shape;
import dev.orthant.api.manifold.Manifold;
import dev.orthant.api.plugin.Declaration;
import dev.orthant.api.plugin.ManifoldProvider;
import dev.orthant.api.plugin.Option;
import dev.orthant.api.plugin.Options;
import dev.orthant.manifolds.Sphere;
import java.util.Optional;

/** Provides {@link Sphere}. */
public final class SphereProvider implements ManifoldProvider {
    private static final Option<Integer> N =
            Option.integer("n", "the number of entries of a point").atLeast(1).optional();

    @Override
    public Declaration declaration() {
        return Declaration.builder("sphere", "Vectors of length 1")
                .options(N)
                .example("manifold: {type: sphere, n: 3}")
                .build();
    }

    @Override
    public Manifold create(Options options) {
        Optional<Shape> hint = Sizes.columnHint(options);
        if (options.find(N).isEmpty() && hint.isPresent() && hint.get().columns() > 1) {
            throw new InvalidInputException(
                    "n", "the points of a sphere are vectors, not " + hint.get() + " matrices; is stiefel meant?");
        }
        return new Sphere(Sizes.rows(options, N, hint));
    }
}
