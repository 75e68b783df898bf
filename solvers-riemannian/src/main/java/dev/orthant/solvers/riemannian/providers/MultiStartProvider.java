package dev.orthant.solvers.riemannian.providers;

import dev.orthant.api.plugin.Configured;
import dev.orthant.api.plugin.Declaration;
import dev.orthant.api.plugin.Options;
import dev.orthant.api.plugin.SolverProvider;
import dev.orthant.api.solver.Solver;
import dev.orthant.solvers.riemannian.MultiStart;
import dev.orthant.solvers.riemannian.options.SolverOptions;

/** Provides {@link MultiStart}. */
public final class MultiStartProvider implements SolverProvider {
    @Override
    public Declaration declaration() {
        return Declaration.builder("multi-start", "Another solver from many starts, in parallel")
                .options(SolverOptions.SOLVER, SolverOptions.STARTS, SolverOptions.SPREAD)
                .assumes("The best result may still be a local solution.")
                .example("solver: {type: multi-start, solver: lbfgs, starts: 100}")
                .build();
    }

    @Override
    public Solver create(Options options) {
        MultiStart.Builder builder = MultiStart.builder();
        options.find(SolverOptions.SOLVER).map(Configured::create).ifPresent(builder::solver);
        options.find(SolverOptions.STARTS).ifPresent(builder::starts);
        options.find(SolverOptions.SPREAD).ifPresent(builder::spread);
        return builder.build();
    }
}
