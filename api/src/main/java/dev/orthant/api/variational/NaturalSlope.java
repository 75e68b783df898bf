package dev.orthant.api.variational;

import dev.orthant.api.linalg.Linalg;
import dev.orthant.api.problem.RunContext;
import dev.orthant.api.set.Bounds;
import dev.orthant.api.set.Projector;
import org.ejml.data.DMatrixRMaj;
import org.jspecify.annotations.Nullable;

/** The derivative of u ↦ x − P(x − tF(x)) at one point: exact for a box, and otherwise by differences of P alone. */
final class NaturalSlope {
    private final OperatorAt at;
    private final @Nullable Bounds bounds;
    private final Projector projector;
    /** The point y = x − tF, and y − P(y), which is exactly 0 wherever the set leaves an entry free. */
    private final DMatrixRMaj outer;

    private final DMatrixRMaj normal;
    private final DMatrixRMaj shifted;
    private final DMatrixRMaj scratch;
    private double step;
    private double reach;

    NaturalSlope(VariationalInequality problem, OperatorAt at, RunContext context) {
        this.at = at;
        this.bounds = problem.set().as(Bounds.class).orElse(null);
        this.projector = problem.set().open(problem.shape(), context);
        this.outer = problem.shape().zeros();
        this.normal = outer.createLike();
        this.shifted = outer.createLike();
        this.scratch = outer.createLike();
    }

    /** Moves to the operator's current point, with this t, where points have about this norm. */
    void reset(double t, double size) {
        step = t;
        Linalg.combine(1, at.point(), -t, at.value(), outer);
        if (bounds != null) {
            for (int i = 0; i < outer.getNumElements(); i++) {
                double entry = at.point().data[i];
                double move = t * at.value().data[i];
                normal.data[i] = move > entry - bounds.lower(i) || move < entry - bounds.upper(i) ? 1 : 0;
            }
            return;
        }
        projector.project(outer, normal);
        Linalg.combine(1, outer, -1, normal, normal);
        reach = size * Math.sqrt(Math.max(1e-14, projector.error() / size));
    }

    /** Tells whether the set, rather than the operator alone, decides an entry. */
    boolean holds(int entry) {
        return normal.data[entry] != 0;
    }

    /** Writes tJu + N′(u − tJu), where N = I − P. */
    void apply(DMatrixRMaj u, DMatrixRMaj out) {
        at.jacobian(u, out);
        if (bounds != null) {
            for (int i = 0; i < out.getNumElements(); i++) {
                out.data[i] = holds(i) ? u.data[i] : step * out.data[i];
            }
            return;
        }
        Linalg.scale(step, out, out);
        Linalg.combine(1, u, -1, out, shifted);
        double length = Linalg.norm(shifted);
        if (length > 0 && Double.isFinite(length)) {
            Linalg.combine(1, outer, reach / length, shifted, shifted);
            projector.project(shifted, scratch);
            for (int i = 0; i < out.getNumElements(); i++) {
                out.data[i] += ((shifted.data[i] - scratch.data[i]) - normal.data[i]) * (length / reach);
            }
        }
    }
}
