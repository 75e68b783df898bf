package dev.orthant.models.providers;

import dev.orthant.api.InvalidInputException;
import dev.orthant.api.Shape;
import dev.orthant.api.function.Formula;
import dev.orthant.api.function.Objective;
import dev.orthant.api.manifold.Manifold;
import dev.orthant.api.plugin.Configured;
import dev.orthant.api.plugin.Declaration;
import dev.orthant.api.plugin.Kind;
import dev.orthant.api.plugin.Option;
import dev.orthant.api.plugin.Options;
import dev.orthant.api.problem.Problem;
import dev.orthant.manifolds.Euclidean;
import dev.orthant.manifolds.Product;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;

/** What the providers of minimisation and maximisation share: a formula, and the manifold of its variables. */
final class CostOptions {
    private static final Option<Formula> COST =
            Option.formula("cost", "a formula in x, or in the named variables, whose value is a number");
    private static final Option<Configured<Manifold>> MANIFOLD = Option.plugin(
                    "manifold", "where x lies; by default x is free", Kind.MANIFOLD)
            .optional();
    private static final Option<Map<String, Configured<Manifold>>> VARIABLES = Option.mapOf(
                    Option.plugin("variables", "names to use in place of x, each with its manifold", Kind.MANIFOLD))
            .optional();

    private CostOptions() {}

    static Declaration declare(String name, String summary) {
        return Declaration.builder(name, summary)
                .options(COST, MANIFOLD, VARIABLES)
                .assumes("The solution is local.")
                .assumes("On a Grassmann manifold the cost depends only on the span of the columns.")
                .example("problem: " + name + "\nmanifold: sphere\ndata: {A: [[2, 1], [1, 3]]}\ncost: x' * A * x")
                .build();
    }

    static Problem read(Options options, BiFunction<Manifold, Objective, Problem> problem) {
        Formula cost = options.get(COST);
        Manifold manifold =
                options.find(VARIABLES).isPresent() ? namedVariables(options, cost) : singleVariable(options, cost);
        try {
            return problem.apply(manifold, cost.objective(manifold.shape()));
        } catch (InvalidInputException e) {
            throw new InvalidInputException("cost", String.valueOf(e.getMessage()));
        }
    }

    private static Manifold singleVariable(Options options, Formula cost) {
        Optional<Shape> shape = likelyShape(options.shapeHint(), cost, "x");
        Optional<Configured<Manifold>> manifold = options.find(MANIFOLD);
        if (manifold.isPresent()) {
            return create(manifold.get(), shape);
        }
        if (shape.isEmpty() && cost.freeNames().contains("x")) {
            throw new InvalidInputException(
                    "cost", "the size of x is not known; give a start, or a manifold such as {type: euclidean, n: 3}");
        }
        // Without an x, compiling the formula explains what is wrong with its names.
        Shape free = shape.orElse(Shape.of(1, 1));
        return new Euclidean(free.rows(), free.columns());
    }

    private static Manifold namedVariables(Options options, Formula cost) {
        if (options.find(MANIFOLD).isPresent()) {
            throw new InvalidInputException("manifold", "give either manifold or variables, not both");
        }
        if (options.get(VARIABLES).isEmpty()) {
            throw new InvalidInputException("variables", "variables names no variable");
        }
        Map<String, Manifold> factors = new LinkedHashMap<>();
        options.get(VARIABLES).forEach((name, manifold) -> {
            Optional<Shape> ofStart =
                    options.shapeHint().map(start -> start.parts().get(name));
            factors.put(name, create(manifold, likelyShape(ofStart, cost, name)));
        });
        return new Product(factors);
    }

    /** The start decides, unless it is a number that spreads, or a row that stands for the column the formula needs. */
    private static Optional<Shape> likelyShape(Optional<Shape> ofStart, Formula cost, String variable) {
        if (ofStart.isPresent() && ofStart.get().rows() > 1) {
            return ofStart;
        }
        int entries = ofStart.map(Shape::size).orElse(1);
        return cost.inferShape(variable)
                .filter(inferred -> entries == 1 || inferred.size() == entries)
                .or(() -> ofStart);
    }

    private static Manifold create(Configured<Manifold> manifold, Optional<Shape> hint) {
        return hint.isPresent() ? manifold.create(hint.get()) : manifold.create();
    }
}
