package dev.orthant.models.providers;

import dev.orthant.api.InvalidInputException;
import dev.orthant.api.Shape;
import dev.orthant.api.plugin.Configured;
import dev.orthant.api.set.ConvexSet;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/** Finds the shape of the points that sets must share, where no option states it. */
final class SetSizes {
    private SetSizes() {}

    /**
     * Returns the shape of the start, unless that is a number that spreads or a row that stands for a column; otherwise the
     * largest that a set shows by itself.
     */
    static Optional<Shape> common(Optional<Shape> ofStart, List<Configured<ConvexSet>> sets) {
        if (ofStart.isPresent() && ofStart.get().rows() > 1) {
            return ofStart;
        }
        int entries = ofStart.map(Shape::size).orElse(1);
        return sets.stream()
                .flatMap(set -> own(set).stream())
                .max(Comparator.comparingInt(Shape::size))
                .filter(shown -> entries == 1 || shown.size() == entries)
                .or(() -> ofStart);
    }

    /** Returns the {@link #common} shape, or blames a key for its absence. */
    static Shape require(String key, Optional<Shape> ofStart, List<Configured<ConvexSet>> sets) {
        return common(ofStart, sets).orElseThrow(() -> {
            // A set's own complaint says more.
            sets.forEach(Configured::create);
            return new InvalidInputException(key, "the size of x is not known; give a start, such as [0, 0, 0]");
        });
    }

    /** Returns the shape that a set's own options fix. One that cannot be made yet is left to complain when it has a size. */
    static Optional<Shape> own(Configured<ConvexSet> set) {
        try {
            return set.create().shape();
        } catch (RuntimeException needsSizeOrIsWrong) {
            return Optional.empty();
        }
    }
}
