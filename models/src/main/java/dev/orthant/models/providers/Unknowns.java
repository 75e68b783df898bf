package dev.orthant.models.providers;

import dev.orthant.api.InvalidInputException;
import dev.orthant.api.Shape;
import dev.orthant.api.function.Formula;
import dev.orthant.api.function.Objective;
import dev.orthant.api.function.Operator;
import dev.orthant.api.manifold.FlatSpace;
import dev.orthant.api.manifold.Manifold;
import dev.orthant.api.minimize.ConstrainedMinimization;
import dev.orthant.api.minimize.Minimization;
import dev.orthant.api.minimize.NonlinearProgram;
import dev.orthant.api.plugin.Configured;
import dev.orthant.api.plugin.Kind;
import dev.orthant.api.plugin.Option;
import dev.orthant.api.plugin.Options;
import dev.orthant.api.problem.Problem;
import dev.orthant.api.problem.Sense;
import dev.orthant.api.set.ConvexSet;
import dev.orthant.manifolds.Euclidean;
import dev.orthant.manifolds.Product;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** Where the unknowns of a problem in formulas lie: on a manifold or in a set, and under which constraints. */
final class Unknowns {
    static final Option<Configured<Manifold>> MANIFOLD = Option.plugin(
                    "manifold", "where x lies; by default x is free", Kind.MANIFOLD)
            .optional();
    static final Option<Map<String, Configured<Manifold>>> VARIABLES = Option.mapOf(
                    Option.plugin("variables", "names to use in place of x, each with its manifold", Kind.MANIFOLD))
            .optional();
    static final Option<Configured<ConvexSet>> SET = Option.plugin(
                    "set", "a convex set that x must lie in, in place of a manifold", Kind.SET)
            .optional();
    static final Option<List<Formula>> CONSTRAINTS = Option.listOf(
                    Option.formula("constraints", "formulas, each entry of which must be at most 0"))
            .optional();
    static final Option<List<Formula>> EQUALITIES = Option.listOf(
                    Option.formula("equalities", "formulas, each entry of which must be 0"))
            .optional();

    private final Options options;
    private final String key;
    private final List<Formula> formulas = new ArrayList<>();
    private final Manifold manifold;

    /** The formulas, which stand under a key, suggest the sizes that nothing else gives. */
    Unknowns(Options options, String key, List<Formula> own) {
        this.options = options;
        this.key = key;
        formulas.addAll(own);
        options.find(CONSTRAINTS).ifPresent(formulas::addAll);
        options.find(EQUALITIES).ifPresent(formulas::addAll);
        boolean isDeclared =
                options.find(VARIABLES).isPresent() || options.find(MANIFOLD).isPresent();
        this.manifold = options.find(VARIABLES).isPresent()
                ? namedVariables()
                : isDeclared || !hasSet() ? singleVariable() : flat(shapeOnSet());
        // A flat manifold may stand beside a set, to give the size or the names of the variables.
        if (hasSet() && manifold.as(FlatSpace.class).isEmpty()) {
            throw new InvalidInputException("set", "give either a set or a curved manifold, not both");
        }
        if (hasSet() && hasConstraints()) {
            throw new InvalidInputException(
                    "set",
                    "give either a set or constraints, not both; a box is two constraints, lower - x and x - upper");
        }
    }

    Manifold manifold() {
        return manifold;
    }

    boolean isPlain() {
        return !hasSet() && !hasConstraints();
    }

    Problem problem(Objective cost, Sense sense) {
        Shape shape = manifold.shape();
        if (hasSet()) {
            ConvexSet set = options.get(SET).create(shape);
            return sense == Sense.MAXIMIZE
                    ? ConstrainedMinimization.maximize(set, shape, cost)
                    : ConstrainedMinimization.minimize(set, shape, cost);
        }
        Minimization free =
                sense == Sense.MAXIMIZE ? Minimization.maximize(manifold, cost) : Minimization.minimize(manifold, cost);
        return hasConstraints() ? NonlinearProgram.of(free, compile(CONSTRAINTS), compile(EQUALITIES)) : free;
    }

    private boolean hasSet() {
        return options.find(SET).isPresent();
    }

    private boolean hasConstraints() {
        return Stream.of(CONSTRAINTS, EQUALITIES)
                .anyMatch(option -> !options.find(option).orElse(List.of()).isEmpty());
    }

    private List<Operator> compile(Option<List<Formula>> option) {
        return options.find(option).orElse(List.of()).stream()
                .map(formula -> formula.operator(manifold.shape()))
                .toList();
    }

    private Shape shapeOnSet() {
        List<Configured<ConvexSet>> sets = List.of(options.get(SET));
        if (options.shapeHint().filter(start -> start.rows() > 1).isPresent()) {
            return options.shapeHint().get();
        }
        // Both may guess from the largest index that they use, so the larger guess is the safer.
        return largest(Stream.of(SetSizes.common(options.shapeHint(), sets), likelyShape(options.shapeHint(), "x")))
                .orElseGet(() -> SetSizes.require("set", Optional.empty(), sets));
    }

    private Manifold singleVariable() {
        Optional<Shape> shape = likelyShape(options.shapeHint(), "x");
        if (options.find(MANIFOLD).isPresent()) {
            return create(options.get(MANIFOLD), shape);
        }
        if (shape.isEmpty()
                && formulas.stream().anyMatch(formula -> formula.freeNames().contains("x"))) {
            throw new InvalidInputException(
                    key, "the size of x is not known; give a start, or a manifold such as {type: euclidean, n: 3}");
        }
        // Without an x, compiling the formula explains what is wrong with its names.
        return flat(shape.orElse(Shape.of(1, 1)));
    }

    private Manifold namedVariables() {
        if (options.find(MANIFOLD).isPresent()) {
            throw new InvalidInputException("manifold", "give either manifold or variables, not both");
        }
        if (options.get(VARIABLES).isEmpty()) {
            throw new InvalidInputException("variables", "variables names no variable");
        }
        Map<String, Manifold> factors = new LinkedHashMap<>();
        options.get(VARIABLES)
                .forEach((name, factor) -> factors.put(
                        name,
                        create(
                                factor,
                                likelyShape(
                                        options.shapeHint()
                                                .map(start -> start.parts().get(name)),
                                        name))));
        return new Product(factors);
    }

    /** The start decides, unless it is a number that spreads, or a row that stands for the column the formulas need. */
    private Optional<Shape> likelyShape(Optional<Shape> ofStart, String variable) {
        if (ofStart.isPresent() && ofStart.get().rows() > 1) {
            return ofStart;
        }
        int entries = ofStart.map(Shape::size).orElse(1);
        return largest(formulas.stream().map(formula -> formula.inferShape(variable)))
                .filter(inferred -> entries == 1 || inferred.size() == entries)
                .or(() -> ofStart);
    }

    private static Optional<Shape> largest(Stream<Optional<Shape>> guesses) {
        return guesses.flatMap(Optional::stream)
                .max(Comparator.comparingInt(Shape::size).thenComparingInt(Shape::rows));
    }

    private static Manifold flat(Shape shape) {
        return new Euclidean(shape.rows(), shape.columns());
    }

    private static Manifold create(Configured<Manifold> manifold, Optional<Shape> hint) {
        return hint.isPresent() ? manifold.create(hint.get()) : manifold.create();
    }
}
