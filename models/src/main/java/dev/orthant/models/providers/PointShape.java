package dev.orthant.models.providers;

import dev.orthant.api.InvalidInputException;
import dev.orthant.api.Shape;
import dev.orthant.api.function.Formula;
import dev.orthant.api.function.Operator;
import dev.orthant.api.plugin.Configured;
import dev.orthant.api.set.ConvexSet;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;

/** Finds the shape of x from what a problem file offers: its start, its set, its operators and its formulas. */
final class PointShape {
    private static final Shape NUMBER = Shape.of(1, 1);

    private final Optional<Shape> ofStart;
    private final List<Supplier<Optional<Shape>>> clues = new ArrayList<>();

    PointShape(Optional<Shape> ofStart) {
        this.ofStart = ofStart.map(start -> Shape.of(start.rows(), start.columns()));
    }

    PointShape set(Optional<Configured<ConvexSet>> set) {
        clues.add(() -> set.flatMap(SetSizes::own));
        return this;
    }

    /** An operator of a fixed size gives values of that size, whatever it is asked about. */
    PointShape operator(Configured<Operator> operator) {
        clues.add(() -> Optional.of(operator.create().outputShape(NUMBER)));
        return this;
    }

    /** Takes variables of one shape, of which a formula may index only some to the end. */
    PointShape variables(Formula formula, List<String> names) {
        clues.add(() -> names.stream()
                .flatMap(name -> formula.inferShape(name).stream())
                .max(Comparator.comparingInt(Shape::size)));
        return this;
    }

    /** The start decides, unless it is a number that spreads, or a row that stands for a column. Without a clue x is a number. */
    Shape find() {
        Shape start = ofStart.orElse(NUMBER);
        if (start.rows() > 1) {
            return start;
        }
        for (Supplier<Optional<Shape>> clue : clues) {
            int size = start.size();
            Optional<Shape> shape = ask(clue).filter(found -> found.size() > 1 && (size == 1 || found.size() == size));
            if (shape.isPresent()) {
                return Shape.of(shape.get().rows(), shape.get().columns());
            }
        }
        return Shape.of(start.size(), 1);
    }

    /** Makes a set for points of a shape; the whole space if none is given. */
    static ConvexSet create(Optional<Configured<ConvexSet>> set, Shape shape) {
        return set.map(configured -> configured.create(shape)).orElse(ConvexSet.space());
    }

    private static Optional<Shape> ask(Supplier<Optional<Shape>> clue) {
        try {
            return clue.get();
        } catch (InvalidInputException needsTheSize) {
            // A fault of any other kind comes up again once the size is known.
            return Optional.empty();
        }
    }
}
