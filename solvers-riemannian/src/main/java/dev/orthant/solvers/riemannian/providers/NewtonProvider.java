package dev.orthant.solvers.riemannian.providers;

import dev.orthant.api.plugin.Configured;
import dev.orthant.api.plugin.Declaration;
import dev.orthant.api.plugin.Options;
import dev.orthant.api.plugin.SolverProvider;
import dev.orthant.api.solver.Solver;
import dev.orthant.solvers.riemannian.Newton;
import dev.orthant.solvers.riemannian.options.SolverOptions;

/** Provides {@link Newton}. */
public final class NewtonProvider implements SolverProvider {
    @Override
    public Declaration declaration() {
        return Declaration.builder("newton", "Newton's method without safeguards")
                .options(SolverOptions.RETRACTION)
                .assumes("The start is close to the solution.")
                .assumes("Any stationary point will do: it may end on a saddle or a maximum, and then says so.")
                .example("solver: {type: newton, retraction: projection}")
                .build();
    }

    @Override
    public Solver create(Options options) {
        Newton.Builder builder = Newton.builder();
        options.find(SolverOptions.RETRACTION).map(Configured::create).ifPresent(builder::retraction);
        return builder.build();
    }
}
