package dev.orthant.models.providers;

import dev.orthant.api.InvalidInputException;
import dev.orthant.api.Shape;
import dev.orthant.api.function.Formula;
import dev.orthant.api.function.Objective;
import dev.orthant.api.manifold.FlatSpace;
import dev.orthant.api.manifold.Manifold;
import dev.orthant.api.minimize.ConstrainedMinimization;
import dev.orthant.api.minimize.Minimization;
import dev.orthant.api.plugin.Configured;
import dev.orthant.api.plugin.Declaration;
import dev.orthant.api.plugin.Kind;
import dev.orthant.api.plugin.Option;
import dev.orthant.api.plugin.Options;
import dev.orthant.api.problem.Problem;
import dev.orthant.api.problem.Sense;
import dev.orthant.api.set.ConvexSet;
import dev.orthant.manifolds.Euclidean;
import dev.orthant.manifolds.Product;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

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

    private static final Option<Configured<ConvexSet>> SET = Option.plugin(
                    "set", "a convex set that x must lie in, in place of a manifold", Kind.SET)
            .optional();

    private CostOptions() {}

    static Declaration declare(String name, String summary) {
        return Declaration.builder(name, summary)
                .options(COST, MANIFOLD, SET, VARIABLES)
                .assumes("The solution is local.")
                .assumes("On a Grassmann manifold the cost depends only on the span of the columns.")
                .example("problem: " + name + "\nmanifold: sphere\ndata: {A: [[2, 1], [1, 3]]}\ncost: x' * A * x")
                .build();
    }

    static Problem read(Options options, Sense sense) {
        Formula cost = options.get(COST);
        if (options.find(SET).isPresent()) {
            return onSet(options, cost, sense);
        }
        Manifold manifold =
                options.find(VARIABLES).isPresent() ? namedVariables(options, cost) : singleVariable(options, cost);
        Objective objective = compile(cost, manifold.shape());
        return sense == Sense.MAXIMIZE
                ? Minimization.maximize(manifold, objective)
                : Minimization.minimize(manifold, objective);
    }

    private static Problem onSet(Options options, Formula cost, Sense sense) {
        Shape shape = shapeOnSet(options, cost);
        ConvexSet set = options.get(SET).create(shape);
        Objective objective = compile(cost, shape);
        return sense == Sense.MAXIMIZE
                ? ConstrainedMinimization.maximize(set, shape, objective)
                : ConstrainedMinimization.minimize(set, shape, objective);
    }

    /** A flat manifold may stand beside a set, to give the size or the names of the variables. */
    private static Shape shapeOnSet(Options options, Formula cost) {
        boolean isNamed = options.find(VARIABLES).isPresent();
        if (isNamed || options.find(MANIFOLD).isPresent()) {
            Manifold manifold = isNamed ? namedVariables(options, cost) : singleVariable(options, cost);
            if (manifold.as(FlatSpace.class).isEmpty()) {
                throw new InvalidInputException("set", "give either a set or a curved manifold, not both");
            }
            return manifold.shape();
        }
        List<Configured<ConvexSet>> sets = List.of(options.get(SET));
        if (options.shapeHint().filter(start -> start.rows() > 1).isPresent()) {
            return options.shapeHint().get();
        }
        // Both may guess from the largest index that they use, so the larger guess is the safer.
        return Stream.of(SetSizes.common(options.shapeHint(), sets), likelyShape(options.shapeHint(), cost, "x"))
                .flatMap(Optional::stream)
                .max(Comparator.comparingInt(Shape::size).thenComparingInt(Shape::rows))
                .orElseGet(() -> SetSizes.require("set", Optional.empty(), sets));
    }

    private static Objective compile(Formula cost, Shape shape) {
        try {
            return cost.objective(shape);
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
