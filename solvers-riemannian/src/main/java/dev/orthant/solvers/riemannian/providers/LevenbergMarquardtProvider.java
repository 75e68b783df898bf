package dev.orthant.solvers.riemannian.providers;

import dev.orthant.api.plugin.Configured;
import dev.orthant.api.plugin.Declaration;
import dev.orthant.api.plugin.Options;
import dev.orthant.api.plugin.SolverProvider;
import dev.orthant.api.solver.Solver;
import dev.orthant.solvers.riemannian.LevenbergMarquardt;
import dev.orthant.solvers.riemannian.options.SolverOptions;

/** Provides {@link LevenbergMarquardt}. */
public final class LevenbergMarquardtProvider implements SolverProvider {
    @Override
    public Declaration declaration() {
        return Declaration.builder("levenberg-marquardt", "Damped Gauss-Newton steps; the default for least squares")
                .options(SolverOptions.RETRACTION)
                .assumes("The residuals are smooth.")
                .example(
                        "problem: least-squares\nresiduals: \"[10*(x(2) - x(1)^2); 1 - x(1)]\"\nsolver: levenberg-marquardt")
                .build();
    }

    @Override
    public Solver create(Options options) {
        LevenbergMarquardt.Builder builder = LevenbergMarquardt.builder();
        options.find(SolverOptions.RETRACTION).map(Configured::create).ifPresent(builder::retraction);
        return builder.build();
    }
}
