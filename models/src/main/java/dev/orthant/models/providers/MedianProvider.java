package dev.orthant.models.providers;

import dev.orthant.api.plugin.Declaration;
import dev.orthant.api.plugin.Options;
import dev.orthant.api.plugin.ProblemProvider;
import dev.orthant.api.problem.Problem;
import dev.orthant.models.Center;

/** Provides the median of {@link Center}. */
public final class MedianProvider implements ProblemProvider {
    @Override
    public Declaration declaration() {
        return CenterOptions.declare(
                "median", "The point of a manifold with the least sum of distances to given points");
    }

    @Override
    public Problem create(Options options) {
        return CenterOptions.read(options).median();
    }
}
