package dev.orthant.solvers.riemannian.providers;

import dev.orthant.api.plugin.Declaration;
import dev.orthant.api.plugin.Options;
import dev.orthant.api.plugin.SolverProvider;
import dev.orthant.api.solver.Solver;
import dev.orthant.solvers.riemannian.Lobpcg;
import dev.orthant.solvers.riemannian.options.SolverOptions;

/** Provides {@link Lobpcg}. */
public final class LobpcgProvider implements SolverProvider {
    @Override
    public Declaration declaration() {
        return Declaration.builder(
                        "lobpcg",
                        "The block, preconditioned form of accelerated descent; the default for eigenproblems")
                .options(SolverOptions.GUARDS, SolverOptions.DEGREE, SolverOptions.FACTORIZE)
                .assumes("The problem is a symmetric eigenproblem.")
                .example("solver: {type: lobpcg, guards: 4}")
                .build();
    }

    @Override
    public Solver create(Options options) {
        Lobpcg.Builder builder = Lobpcg.builder();
        options.find(SolverOptions.GUARDS).ifPresent(builder::guards);
        options.find(SolverOptions.DEGREE).ifPresent(builder::degree);
        builder.factorize(options.get(SolverOptions.FACTORIZE));
        return builder.build();
    }
}
