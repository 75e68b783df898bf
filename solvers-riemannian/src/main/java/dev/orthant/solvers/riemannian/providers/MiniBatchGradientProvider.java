package dev.orthant.solvers.riemannian.providers;

import dev.orthant.api.plugin.Declaration;
import dev.orthant.api.plugin.Options;
import dev.orthant.api.plugin.SolverProvider;
import dev.orthant.api.solver.Solver;
import dev.orthant.solvers.riemannian.MiniBatchGradient;
import dev.orthant.solvers.riemannian.options.SolverOptions;

/** Provides {@link MiniBatchGradient}. */
public final class MiniBatchGradientProvider implements SolverProvider {
    @Override
    public Declaration declaration() {
        return Declaration.builder("mini-batch-gradient", "Stochastic gradient descent, in batches that grow")
                .options(SolverOptions.BATCH, SolverOptions.RATE)
                .assumes("A cost that is no sum of terms is taken whole.")
                .example("solver: {type: mini-batch-gradient, batch: 64}")
                .build();
    }

    @Override
    public Solver create(Options options) {
        MiniBatchGradient.Builder builder = MiniBatchGradient.builder();
        options.find(SolverOptions.BATCH).ifPresent(builder::batch);
        options.find(SolverOptions.RATE).ifPresent(builder::rate);
        return builder.build();
    }
}
