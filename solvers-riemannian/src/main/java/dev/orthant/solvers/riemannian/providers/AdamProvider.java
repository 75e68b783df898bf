package dev.orthant.solvers.riemannian.providers;

import dev.orthant.api.plugin.Declaration;
import dev.orthant.api.plugin.Options;
import dev.orthant.api.plugin.SolverProvider;
import dev.orthant.api.solver.Solver;
import dev.orthant.solvers.riemannian.Adam;
import dev.orthant.solvers.riemannian.options.SolverOptions;

/** Provides {@link Adam}. */
public final class AdamProvider implements SolverProvider {
    @Override
    public Declaration declaration() {
        return Declaration.builder("adam", "Stochastic steps with momentum, scaled by the recent gradients")
                .options(SolverOptions.BATCH, SolverOptions.RATE)
                .assumes("A cost that is no sum of terms is taken whole.")
                .example("solver: {type: adam, rate: 0.01}")
                .build();
    }

    @Override
    public Solver create(Options options) {
        Adam.Builder builder = Adam.builder();
        options.find(SolverOptions.BATCH).ifPresent(builder::batch);
        options.find(SolverOptions.RATE).ifPresent(builder::rate);
        return builder.build();
    }
}
