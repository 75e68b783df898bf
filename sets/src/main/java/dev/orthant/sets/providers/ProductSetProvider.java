package dev.orthant.sets.providers;

import dev.orthant.api.InvalidInputException;
import dev.orthant.api.Shape;
import dev.orthant.api.plugin.Configured;
import dev.orthant.api.plugin.Declaration;
import dev.orthant.api.plugin.Kind;
import dev.orthant.api.plugin.Option;
import dev.orthant.api.plugin.Options;
import dev.orthant.api.plugin.SetProvider;
import dev.orthant.api.set.ConvexSet;
import dev.orthant.sets.ProductSet;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Provides {@link ProductSet}. */
public final class ProductSetProvider implements SetProvider {
    private static final Option<List<Configured<ConvexSet>>> SETS =
            Option.listOf(Option.plugin("sets", "the factors, in the order of their entries", Kind.SET));
    private static final Option<List<List<Integer>>> SIZES = Option.listOf(Option.listOf(
                    Option.integer("sizes", "each factor's number of entries, or [rows, columns]; inferred if left out")
                            .atLeast(1)))
            .optional();

    @Override
    public Declaration declaration() {
        return Declaration.builder("product", "Sets side by side, each on its own entries")
                .options(SETS, SIZES)
                .example("point: [3, 4, 1, 2, 3]\nset: {type: product, sets: [ball, simplex], sizes: [2, 3]}")
                .build();
    }

    @Override
    public ConvexSet create(Options options) {
        List<Configured<ConvexSet>> sets = options.get(SETS);
        if (sets.isEmpty()) {
            throw new InvalidInputException("sets", "a product needs at least one set");
        }
        List<Shape> shapes =
                options.find(SIZES).map(sizes -> given(sizes, sets.size())).orElseGet(() -> inferred(sets, options));
        List<ConvexSet> factors = new ArrayList<>();
        for (int k = 0; k < sets.size(); k++) {
            factors.add(sets.get(k).create(shapes.get(k)));
        }
        ProductSet product = new ProductSet(factors, shapes);
        int size = product.shape().orElseThrow().size();
        int wanted = Hints.firm(options).map(Shape::size).orElse(size);
        if (size != wanted) {
            throw new InvalidInputException(
                    options.find(SIZES).isPresent() ? "sizes" : "sets",
                    "the sizes of the sets add up to " + size + ", but the points have " + wanted + " entries");
        }
        return product;
    }

    private static List<Shape> given(List<List<Integer>> sizes, int count) {
        if (sizes.size() != count) {
            throw new InvalidInputException("sizes", "there are " + count + " sets, but " + sizes.size() + " sizes");
        }
        List<Shape> shapes = new ArrayList<>();
        for (List<Integer> size : sizes) {
            if (size.isEmpty() || size.size() > 2) {
                throw new InvalidInputException("sizes." + shapes.size(), "a size is a number or [rows, columns]");
            }
            shapes.add(Shape.of(size.get(0), size.size() == 2 ? size.get(1) : 1));
        }
        return shapes;
    }

    /** One set without a size takes the entries that the others leave. */
    private static List<Shape> inferred(List<Configured<ConvexSet>> sets, Options options) {
        Optional<Shape> hint = options.shapeHint();
        if (hint.isPresent() && hint.get().parts().size() == sets.size()) {
            return List.copyOf(hint.get().parts().values());
        }
        List<Optional<Shape>> own =
                sets.stream().map(set -> set.create().shape()).toList();
        long open = own.stream().filter(Optional::isEmpty).count();
        long left = hint.map(Shape::size).orElse(0)
                - own.stream().flatMap(Optional::stream).mapToLong(Shape::size).sum();
        if (open > 0 && (left < open || (open > 1 && left > open))) {
            throw new InvalidInputException(
                    "sizes",
                    "the size of set " + (own.indexOf(Optional.<Shape>empty()) + 1) + " is not known; give sizes");
        }
        return own.stream()
                .map(shape -> shape.orElseGet(() -> Shape.of((int) (left / open), 1)))
                .toList();
    }
}
