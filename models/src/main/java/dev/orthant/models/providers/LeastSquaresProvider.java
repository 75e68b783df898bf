package dev.orthant.models.providers;

import dev.orthant.api.InvalidInputException;
import dev.orthant.api.function.Formula;
import dev.orthant.api.minimize.LeastSquares;
import dev.orthant.api.plugin.Declaration;
import dev.orthant.api.plugin.Option;
import dev.orthant.api.plugin.Options;
import dev.orthant.api.plugin.ProblemProvider;
import dev.orthant.api.problem.Problem;
import dev.orthant.api.problem.Sense;
import java.util.List;

/** Provides {@link LeastSquares}. */
public final class LeastSquaresProvider implements ProblemProvider {
    private static final Option<List<Formula>> RESIDUALS =
            Option.listOf(Option.formula("residuals", "a formula, or a list of them, whose entries should all be 0"));

    @Override
    public Declaration declaration() {
        return Declaration.builder("least-squares", "The parameters with the least sum of squared residuals")
                .options(
                        RESIDUALS,
                        Unknowns.MANIFOLD,
                        Unknowns.SET,
                        Unknowns.VARIABLES,
                        Unknowns.CONSTRAINTS,
                        Unknowns.EQUALITIES)
                .assumes("The solution is local.")
                .assumes("The standard errors take the residuals to be independent and of equal variance.")
                .example("""
                        problem: least-squares
                        data: {t: [0, 1, 2, 3], y: [2.1, 1.2, 0.7, 0.45]}
                        residuals: x(1) * exp(-x(2) * t) - y
                        start: [1, 1]""")
                .build();
    }

    @Override
    public Problem create(Options options) {
        List<Formula> formulas = options.get(RESIDUALS);
        if (formulas.isEmpty()) {
            throw new InvalidInputException("residuals", "residuals names no formula");
        }
        Unknowns unknowns = new Unknowns(options, "residuals", formulas);
        LeastSquares fit = LeastSquares.of(
                unknowns.manifold(),
                formulas.stream()
                        .map(formula -> formula.operator(unknowns.manifold().shape()))
                        .toList());
        return unknowns.isPlain() ? fit : unknowns.problem(fit.objective(), Sense.MINIMIZE);
    }
}
