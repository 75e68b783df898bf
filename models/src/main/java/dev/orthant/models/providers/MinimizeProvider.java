package dev.orthant.models.providers;

import dev.orthant.api.minimize.Minimization;
import dev.orthant.api.plugin.Declaration;
import dev.orthant.api.plugin.Options;
import dev.orthant.api.plugin.ProblemProvider;
import dev.orthant.api.problem.Problem;
import dev.orthant.api.problem.Sense;

/** Provides the {@link Minimization} of a formula. */
public final class MinimizeProvider implements ProblemProvider {
    @Override
    public Declaration declaration() {
        return CostOptions.declare(
                "minimize", "The lowest value of a formula, freely, on a manifold or on a convex set");
    }

    @Override
    public Problem create(Options options) {
        return CostOptions.read(options, Sense.MINIMIZE);
    }
}
