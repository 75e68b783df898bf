package dev.orthant.manifolds.providers;

import dev.orthant.api.InvalidInputException;
import dev.orthant.api.Shape;
import dev.orthant.api.plugin.Option;
import dev.orthant.api.plugin.Options;
import java.util.Optional;

/** Completes the sizes that a manifold's options leave open, from the shape of the points that it will meet. */
final class Sizes {
    private Sizes() {}

    /** Returns the hint, with a row read as the column that it usually stands for. */
    static Optional<Shape> columnHint(Options options) {
        Optional<Shape> hint = options.shapeHint();
        return hint.isPresent() && hint.get().rows() == 1
                ? Optional.of(Shape.of(hint.get().columns(), 1))
                : hint;
    }

    static int rows(Options options, Option<Integer> option, Optional<Shape> hint) {
        Optional<Integer> given = options.find(option);
        return given.isPresent() ? given.get() : require(hint, option).rows();
    }

    static int columns(Options options, Option<Integer> option, Optional<Shape> hint) {
        Optional<Integer> given = options.find(option);
        return given.isPresent() ? given.get() : require(hint, option).columns();
    }

    private static Shape require(Optional<Shape> hint, Option<Integer> option) {
        if (hint.isEmpty()) {
            throw new InvalidInputException(
                    option.name(),
                    "the manifold's size is unknown: give it " + option.name() + " (" + option.help()
                            + "), or give a start that shows it");
        }
        return hint.get();
    }
}
