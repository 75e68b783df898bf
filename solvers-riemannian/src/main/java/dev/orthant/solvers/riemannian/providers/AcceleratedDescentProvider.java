package dev.orthant.solvers.riemannian.providers;

import dev.orthant.api.plugin.Configured;
import dev.orthant.api.plugin.Declaration;
import dev.orthant.api.plugin.Options;
import dev.orthant.api.plugin.SolverProvider;
import dev.orthant.api.solver.Solver;
import dev.orthant.solvers.riemannian.AcceleratedDescent;
import dev.orthant.solvers.riemannian.options.SolverOptions;

/** Provides {@link AcceleratedDescent}. */
public final class AcceleratedDescentProvider implements SolverProvider {
    @Override
    public Declaration declaration() {
        return Declaration.builder("accelerated-descent", "Minimises over the plane of the gradient and the last step")
                .options(SolverOptions.RETRACTION)
                .assumes("The cost is smooth, apart from kinks that the problem declares.")
                .example("solver: accelerated-descent")
                .build();
    }

    @Override
    public Solver create(Options options) {
        AcceleratedDescent.Builder builder = AcceleratedDescent.builder();
        options.find(SolverOptions.RETRACTION).map(Configured::create).ifPresent(builder::retraction);
        return builder.build();
    }
}
