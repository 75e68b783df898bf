package dev.orthant.models.providers;

import dev.orthant.api.plugin.Declaration;
import dev.orthant.api.plugin.Option;
import dev.orthant.api.plugin.Options;
import dev.orthant.api.plugin.ProblemProvider;
import dev.orthant.api.problem.Problem;
import dev.orthant.models.LinearFeasibility;
import java.nio.file.Path;

/** Provides {@link LinearFeasibility}. */
public final class LinearFeasibilityProvider implements ProblemProvider {
    private static final Option<Path> FILE =
            Option.file("file", "an MPS file, fixed or free; its objective is ignored");

    @Override
    public Declaration declaration() {
        return Declaration.builder(
                        "linear-feasibility",
                        "A point that meets a linear programme's constraints, or a proof that none does")
                .options(FILE)
                .assumes("Integer and semicontinuous columns may take any value within their bounds.")
                .example("""
                        problem: linear-feasibility
                        file: bakery.mps""")
                .build();
    }

    @Override
    public Problem create(Options options) {
        return LinearFeasibility.read(options.get(FILE));
    }
}
