package dev.orthant.solvers.riemannian.providers;

import dev.orthant.api.plugin.Configured;
import dev.orthant.api.plugin.Declaration;
import dev.orthant.api.plugin.Options;
import dev.orthant.api.plugin.SolverProvider;
import dev.orthant.api.solver.Solver;
import dev.orthant.solvers.riemannian.TrustRegion;
import dev.orthant.solvers.riemannian.options.SolverOptions;

/** Provides {@link TrustRegion}. */
public final class TrustRegionProvider implements SolverProvider {
    @Override
    public Declaration declaration() {
        return Declaration.builder(
                        "trust-region",
                        "Trust regions with truncated conjugate gradients; the default where Hessians are exact")
                .options(SolverOptions.RADIUS, SolverOptions.KAPPA, SolverOptions.RETRACTION)
                .assumes("The cost is smooth, apart from kinks that the problem declares.")
                .example("solver: {type: trust-region, retraction: exponential}")
                .build();
    }

    @Override
    public Solver create(Options options) {
        TrustRegion.Builder builder = TrustRegion.builder();
        options.find(SolverOptions.RADIUS).ifPresent(builder::radius);
        options.find(SolverOptions.KAPPA).ifPresent(builder::kappa);
        options.find(SolverOptions.RETRACTION).map(Configured::create).ifPresent(builder::retraction);
        return builder.build();
    }
}
