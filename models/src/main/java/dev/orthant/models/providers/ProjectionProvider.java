package dev.orthant.models.providers;

import dev.orthant.api.Shape;
import dev.orthant.api.feasibility.Projection;
import dev.orthant.api.plugin.Configured;
import dev.orthant.api.plugin.Declaration;
import dev.orthant.api.plugin.Kind;
import dev.orthant.api.plugin.Option;
import dev.orthant.api.plugin.Options;
import dev.orthant.api.plugin.ProblemProvider;
import dev.orthant.api.problem.Problem;
import dev.orthant.api.set.ConvexSet;
import org.ejml.data.DMatrixRMaj;

/** Provides {@link Projection}. */
public final class ProjectionProvider implements ProblemProvider {
    private static final Option<DMatrixRMaj> POINT = Option.dense("point", "the vector or matrix to project");
    private static final Option<Configured<ConvexSet>> SET = Option.plugin("set", "the set to project on", Kind.SET);

    @Override
    public Declaration declaration() {
        return Declaration.builder("projection", "The member of a convex set that is nearest to a point")
                .options(POINT, SET)
                .assumes("The set is closed and convex.")
                .example("problem: projection\npoint: [3, 4]\nset: {type: ball, radius: 1}")
                .build();
    }

    @Override
    public Problem create(Options options) {
        DMatrixRMaj point = options.get(POINT);
        return Projection.of(point, setFor(point, options.get(SET)));
    }

    /** A number spreads and a row may stand for a column, so there the set's own size comes first. */
    private static ConvexSet setFor(DMatrixRMaj point, Configured<ConvexSet> set) {
        if (point.numRows == 1) {
            try {
                ConvexSet unhinted = set.create();
                if (point.numCols == 1 || unhinted.shape().map(Shape::size).orElse(0) == point.numCols) {
                    return unhinted;
                }
            } catch (RuntimeException needsHint) {
                // Any other fault is reported again below.
            }
        }
        return set.create(Shape.of(point));
    }
}
