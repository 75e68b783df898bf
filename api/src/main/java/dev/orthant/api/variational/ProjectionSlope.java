package dev.orthant.api.variational;

import dev.orthant.api.linalg.Linalg;
import dev.orthant.api.problem.RunContext;
import dev.orthant.api.set.Projector;
import java.util.BitSet;
import org.ejml.data.DMatrixRMaj;

/** The derivative of N = I − P at one point, by differences. N is exactly 0 wherever the set leaves an entry free. */
final class ProjectionSlope {
    private final Projector projector;
    private final DMatrixRMaj outer;
    private final DMatrixRMaj normal;
    private final DMatrixRMaj shifted;
    private final DMatrixRMaj nearest;
    private double reach;

    ProjectionSlope(VariationalInequality problem, RunContext context) {
        this.projector = problem.set().open(problem.shape(), context);
        this.outer = problem.shape().zeros();
        this.normal = outer.createLike();
        this.shifted = outer.createLike();
        this.nearest = outer.createLike();
    }

    /** Moves to y, where points have about this norm, and marks the entries that the projection changes. */
    void moveTo(DMatrixRMaj y, double size, BitSet changed) {
        outer.setTo(y);
        projector.project(outer, normal);
        Linalg.combine(1, outer, -1, normal, normal);
        double noise = Math.max(1e-15, projector.error() / size);
        // A difference that reached back into the set would mix two pieces of the projection.
        reach = Math.min(size * Math.sqrt(noise), Math.max(Linalg.norm(normal) / 10, 1e3 * noise * size));
        for (int i = 0; i < normal.getNumElements(); i++) {
            changed.set(i, normal.data[i] != 0);
        }
    }

    /** Turns tJu into tJu + N′(u − tJu). */
    void complete(DMatrixRMaj u, DMatrixRMaj image) {
        Linalg.combine(1, u, -1, image, shifted);
        double stretch = Linalg.norm(shifted) / reach;
        if (stretch > 0 && Double.isFinite(stretch)) {
            Linalg.combine(1, outer, 1 / stretch, shifted, shifted);
            projector.project(shifted, nearest);
            for (int i = 0; i < image.getNumElements(); i++) {
                image.data[i] += ((shifted.data[i] - nearest.data[i]) - normal.data[i]) * stretch;
            }
        }
    }
}
