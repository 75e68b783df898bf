package dev.orthant.solvers.riemannian.providers;

import dev.orthant.api.plugin.Declaration;
import dev.orthant.api.plugin.Options;
import dev.orthant.api.plugin.SolverProvider;
import dev.orthant.api.solver.Solver;
import dev.orthant.solvers.riemannian.NelderMead;

/** Provides {@link NelderMead}. */
public final class NelderMeadProvider implements SolverProvider {
    @Override
    public Declaration declaration() {
        return Declaration.builder("nelder-mead", "A simplex search from values alone")
                .assumes("There are few variables; beyond twenty it is slow.")
                .example("solver: nelder-mead")
                .build();
    }

    @Override
    public Solver create(Options options) {
        NelderMead.Builder builder = NelderMead.builder();
        return builder.build();
    }
}
