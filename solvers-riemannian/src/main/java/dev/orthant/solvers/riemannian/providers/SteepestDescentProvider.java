package dev.orthant.solvers.riemannian.providers;

import dev.orthant.api.plugin.Configured;
import dev.orthant.api.plugin.Declaration;
import dev.orthant.api.plugin.Options;
import dev.orthant.api.plugin.SolverProvider;
import dev.orthant.api.solver.Solver;
import dev.orthant.solvers.riemannian.SteepestDescent;
import dev.orthant.solvers.riemannian.options.SolverOptions;

/** Provides {@link SteepestDescent}. */
public final class SteepestDescentProvider implements SolverProvider {
    @Override
    public Declaration declaration() {
        return Declaration.builder("steepest-descent", "Steps against the gradient, by Armijo's rule")
                .options(SolverOptions.ALPHA, SolverOptions.BETA, SolverOptions.SIGMA, SolverOptions.RETRACTION)
                .assumes("The cost is smooth, apart from kinks that the problem declares.")
                .assumes("The steps needed grow with the condition number.")
                .example("solver: {type: steepest-descent, alpha: 1, beta: 0.5, sigma: 0.5}")
                .build();
    }

    @Override
    public Solver create(Options options) {
        SteepestDescent.Builder builder = SteepestDescent.builder();
        options.find(SolverOptions.ALPHA).ifPresent(builder::alpha);
        options.find(SolverOptions.BETA).ifPresent(builder::beta);
        options.find(SolverOptions.SIGMA).ifPresent(builder::sigma);
        options.find(SolverOptions.RETRACTION).map(Configured::create).ifPresent(builder::retraction);
        return builder.build();
    }
}
