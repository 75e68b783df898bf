package dev.orthant.models.providers;

import dev.orthant.api.InvalidInputException;
import dev.orthant.api.Shape;
import dev.orthant.api.function.Formula;
import dev.orthant.api.function.Objective;
import dev.orthant.api.minimize.Minimization;
import dev.orthant.api.plugin.Declaration;
import dev.orthant.api.plugin.Option;
import dev.orthant.api.plugin.Options;
import dev.orthant.api.problem.Problem;
import dev.orthant.api.problem.RunContext;
import dev.orthant.api.problem.Sense;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.ejml.data.DMatrixRMaj;

/** What the providers of minimisation and maximisation share. */
final class CostOptions {
    private static final Option<Formula> COST =
            Option.formula("cost", "a formula in x, or in the named variables, whose value is a number");
    private static final Option<Map<String, DMatrixRMaj>> TERMS = Option.mapOf(Option.dense(
                    "terms",
                    "named tables, as in data, over whose rows the cost is a sum; for solvers that take batches"))
            .optional();

    private CostOptions() {}

    static Declaration declare(String name, String summary) {
        return Declaration.builder(name, summary)
                .options(
                        COST,
                        Unknowns.MANIFOLD,
                        Unknowns.SET,
                        Unknowns.VARIABLES,
                        Unknowns.CONSTRAINTS,
                        Unknowns.EQUALITIES,
                        TERMS)
                .assumes("The solution is local.")
                .assumes("On a Grassmann manifold the cost depends only on the span of the columns.")
                .example("problem: " + name + "\nmanifold: sphere\ndata: {A: [[2, 1], [1, 3]]}\ncost: x' * A * x")
                .build();
    }

    static Problem read(Options options, Sense sense) {
        Formula cost = options.get(COST);
        Optional<Map<String, DMatrixRMaj>> terms = options.find(TERMS);
        Unknowns unknowns = new Unknowns(options, "cost", List.of(RowSum.with(cost, terms.orElse(Map.of()))));
        Shape shape = unknowns.manifold().shape();
        if (terms.isEmpty()) {
            return unknowns.problem(compile(cost, shape), sense);
        }
        RowSum sum = new RowSum(cost, terms.get(), shape);
        sum.requireAdditive(Minimization.minimize(unknowns.manifold(), sum).start(RunContext.of(0)));
        return unknowns.problem(sum, sense);
    }

    private static Objective compile(Formula cost, Shape shape) {
        try {
            return cost.objective(shape);
        } catch (InvalidInputException e) {
            throw new InvalidInputException("cost", String.valueOf(e.getMessage()));
        }
    }
}
