package dev.orthant.models.providers;

import dev.orthant.api.InvalidInputException;
import dev.orthant.api.Shape;
import dev.orthant.api.function.Formula;
import dev.orthant.api.plugin.Configured;
import dev.orthant.api.plugin.Declaration;
import dev.orthant.api.plugin.Kind;
import dev.orthant.api.plugin.Option;
import dev.orthant.api.plugin.Options;
import dev.orthant.api.plugin.ProblemProvider;
import dev.orthant.api.problem.Problem;
import dev.orthant.api.set.ConvexSet;
import dev.orthant.api.variational.Bifunction;
import dev.orthant.api.variational.EquilibriumProblem;
import java.util.List;

/** Provides the {@link EquilibriumProblem} of a formula. */
public final class EquilibriumProvider implements ProblemProvider {
    private static final Option<Formula> BIFUNCTION =
            Option.formula("bifunction", "f: a formula in x and y whose value is a number, and 0 at y = x");
    private static final Option<Configured<ConvexSet>> SET = Option.plugin(
                    "set", "where x and y lie; by default they are free", Kind.SET)
            .optional();

    @Override
    public Declaration declaration() {
        return Declaration.builder("equilibrium", "A point x of a set with f(x, y) >= 0 for all y in it")
                .options(BIFUNCTION, SET)
                .assumes("f(x, x) = 0, and f(x, y) is convex in y.")
                .example("""
                        problem: equilibrium
                        data: {P: [[3, 1], [0, 2]], q: [-4, 1]}
                        bifunction: (P*x + y + q)' * (y - x)
                        set: nonnegative""")
                .build();
    }

    @Override
    public Problem create(Options options) {
        Formula formula = options.get(BIFUNCTION);
        Shape shape = new PointShape(options.shapeHint())
                .set(options.find(SET))
                .variables(formula, List.of("x", "y"))
                .find();
        if (!formula.freeNames().contains("y")) {
            throw new InvalidInputException(
                    "bifunction", "the bifunction must depend on y, which is not a name for data");
        }
        return EquilibriumProblem.of(Bifunction.of(formula, shape), PointShape.create(options.find(SET), shape), shape);
    }
}
