package dev.orthant.models.providers;

import dev.orthant.api.Shape;
import dev.orthant.api.function.Operator;
import dev.orthant.api.plugin.Configured;
import dev.orthant.api.plugin.Declaration;
import dev.orthant.api.plugin.Kind;
import dev.orthant.api.plugin.Option;
import dev.orthant.api.plugin.Options;
import dev.orthant.api.plugin.ProblemProvider;
import dev.orthant.api.problem.Problem;
import dev.orthant.api.set.ConvexSet;
import dev.orthant.api.variational.FixedPoint;

/** Provides the {@link FixedPoint} of an operator. */
public final class FixedPointProvider implements ProblemProvider {
    private static final Option<Configured<Operator>> OPERATOR = Option.plugin(
            "operator",
            "T: a formula in x, a list of formulas, one for each entry, or a named operator",
            Kind.OPERATOR);
    private static final Option<Configured<ConvexSet>> SET =
            Option.plugin("set", "where x lies; by default x is free", Kind.SET).optional();

    @Override
    public Declaration declaration() {
        return Declaration.builder("fixed-point", "A point x of a set with T(x) = x")
                .options(OPERATOR, SET)
                .assumes("T is continuous and maps the set into itself.")
                .example("problem: fixed-point\noperator: exp(-x)\nstart: [1]")
                .build();
    }

    @Override
    public Problem create(Options options) {
        Shape shape = new PointShape(options.shapeHint())
                .set(options.find(SET))
                .operator(options.get(OPERATOR))
                .find();
        return FixedPoint.of(options.get(OPERATOR).create(shape), PointShape.create(options.find(SET), shape), shape);
    }
}
