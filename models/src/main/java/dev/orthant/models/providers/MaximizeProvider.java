package dev.orthant.models.providers;

import dev.orthant.api.plugin.Declaration;
import dev.orthant.api.plugin.Options;
import dev.orthant.api.plugin.ProblemProvider;
import dev.orthant.api.problem.Problem;
import dev.orthant.api.problem.Sense;

/** Provides the maximisation of a formula. */
public final class MaximizeProvider implements ProblemProvider {
    @Override
    public Declaration declaration() {
        return CostOptions.declare(
                "maximize", "The highest value of a formula, freely, on a manifold or on a convex set");
    }

    @Override
    public Problem create(Options options) {
        return CostOptions.read(options, Sense.MAXIMIZE);
    }
}
