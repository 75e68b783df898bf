package dev.orthant.models.providers;

import dev.orthant.api.plugin.Declaration;
import dev.orthant.api.plugin.Option;
import dev.orthant.api.plugin.Options;
import dev.orthant.api.plugin.ProblemProvider;
import dev.orthant.api.problem.Problem;
import dev.orthant.models.PoseGraph;
import java.nio.file.Path;

/** Provides {@link PoseGraph}. */
public final class PoseGraphProvider implements ProblemProvider {
    private static final Option<Path> GRAPH =
            Option.file("graph", "a g2o file, in the plane or in space; its vertex lines are optional");
    private static final Option<Boolean> TRANSLATIONS = Option.flag(
                    "translations", "whether they count; without them this is rotation averaging")
            .orElse(true);
    private static final Option<Boolean> CERTIFY = Option.flag(
                    "certify", "whether to seek a certificate that the poses are the best of all")
            .orElse(true);

    @Override
    public Declaration declaration() {
        return Declaration.builder("pose-graph", "The poses that best agree with measurements of one from another")
                .options(GRAPH, TRANSLATIONS, CERTIFY)
                .assumes("The graph is connected.")
                .assumes("The cost is chordal, with one weight for each rotation and one for each translation.")
                .example("problem: pose-graph\ngraph: courtyard.g2o")
                .build();
    }

    @Override
    public Problem create(Options options) {
        return PoseGraph.read(options.get(GRAPH))
                .translations(options.get(TRANSLATIONS))
                .certify(options.get(CERTIFY))
                .build();
    }
}
