package dev.orthant.solvers.riemannian.providers;

import dev.orthant.api.plugin.Configured;
import dev.orthant.api.plugin.Declaration;
import dev.orthant.api.plugin.Options;
import dev.orthant.api.plugin.SolverProvider;
import dev.orthant.api.solver.Solver;
import dev.orthant.solvers.riemannian.BarzilaiBorwein;
import dev.orthant.solvers.riemannian.options.SolverOptions;

/** Provides {@link BarzilaiBorwein}. */
public final class BarzilaiBorweinProvider implements SolverProvider {
    @Override
    public Declaration declaration() {
        return Declaration.builder("barzilai-borwein", "Gradient steps whose length follows the curvature")
                .options(SolverOptions.RETRACTION)
                .assumes("The cost is smooth.")
                .example("solver: barzilai-borwein")
                .build();
    }

    @Override
    public Solver create(Options options) {
        BarzilaiBorwein.Builder builder = BarzilaiBorwein.builder();
        options.find(SolverOptions.RETRACTION).map(Configured::create).ifPresent(builder::retraction);
        return builder.build();
    }
}
