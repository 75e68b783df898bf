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
import dev.orthant.api.variational.VariationalInequality;

/** Provides the {@link VariationalInequality} of an operator. */
public final class VariationalInequalityProvider implements ProblemProvider {
    private static final Option<Configured<Operator>> OPERATOR = Option.plugin(
            "operator",
            "F: a formula in x, a list of formulas, one for each entry, or a named operator",
            Kind.OPERATOR);
    private static final Option<Configured<ConvexSet>> SET = Option.plugin(
                    "set", "where x lies; by default x is free, and F(x) = 0 is solved", Kind.SET)
            .optional();

    @Override
    public Declaration declaration() {
        return Declaration.builder(
                        "variational-inequality", "A point x of a set with <F(x), z - x> >= 0 for all z in it")
                .options(OPERATOR, SET)
                .assumes("F is continuous. Unless it is monotone too, a solver may miss a solution that exists.")
                .example("""
                        problem: variational-inequality
                        operator: ["2*x(1) + x(2) - 1", "x(2) - x(1) + 2"]
                        set: nonnegative""")
                .build();
    }

    @Override
    public Problem create(Options options) {
        Shape shape = new PointShape(options.shapeHint())
                .set(options.find(SET))
                .operator(options.get(OPERATOR))
                .find();
        return VariationalInequality.of(
                options.get(OPERATOR).create(shape), PointShape.create(options.find(SET), shape), shape);
    }
}
