package dev.orthant.solvers.riemannian.providers;

import dev.orthant.api.plugin.Configured;
import dev.orthant.api.plugin.Declaration;
import dev.orthant.api.plugin.Options;
import dev.orthant.api.plugin.SolverProvider;
import dev.orthant.api.solver.Solver;
import dev.orthant.solvers.riemannian.DampedNewton;
import dev.orthant.solvers.riemannian.options.SolverOptions;

/** Provides {@link DampedNewton}. */
public final class DampedNewtonProvider implements SolverProvider {
    @Override
    public Declaration declaration() {
        return Declaration.builder(
                        "damped-newton", "Newton's method on a Hessian made positive definite, with a line search")
                .options(SolverOptions.RETRACTION)
                .assumes("The cost is smooth, apart from kinks that the problem declares.")
                .example("solver: damped-newton")
                .build();
    }

    @Override
    public Solver create(Options options) {
        DampedNewton.Builder builder = DampedNewton.builder();
        options.find(SolverOptions.RETRACTION).map(Configured::create).ifPresent(builder::retraction);
        return builder.build();
    }
}
