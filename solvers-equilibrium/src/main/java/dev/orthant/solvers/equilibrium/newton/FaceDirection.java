package dev.orthant.solvers.equilibrium.newton;

import dev.orthant.api.linalg.Linalg;
import dev.orthant.solvers.equilibrium.linear.NewtonSystem;
import dev.orthant.solvers.equilibrium.steps.Walk;
import org.ejml.data.DMatrixRMaj;

/** The Newton step on a polyhedron: it stays on the face that holds P(x − tF), and there makes the linearised F normal. */
final class FaceDirection implements Direction {
    private static final double SINGULAR = 1e-14;
    /** Lets constraints depend on each other. It does not bias the answer, since the multipliers are only corrections. */
    private static final double SOFTNESS = 1e-11;

    private static final double ON_FACE = 1e-13;
    /** On a box, an entry that has overshot is not sent straight back to its bound, from where it would overshoot again. */
    private static final double RELUCTANCE = 1.0 / 16;

    private final Walk walk;
    private final Limits limits;
    private final Merit merit;
    private final NewtonSystem system;
    private final DMatrixRMaj right;
    private final DMatrixRMaj solution;

    FaceDirection(Walk walk, Limits limits, Merit merit, NewtonSystem system) {
        this.walk = walk;
        this.limits = limits;
        this.merit = merit;
        this.system = system;
        this.right = new DMatrixRMaj(limits.size, 1);
        this.solution = right.createLike();
    }

    @Override
    public boolean find(DMatrixRMaj residual, double damping, double accuracy, DMatrixRMaj out) {
        double blur = walk.bounds() != null
                ? 0
                : ON_FACE * (Linalg.norm(walk.x()) + Linalg.norm(walk.value()) / merit.unit())
                        + walk.natural().error();
        DMatrixRMaj force = walk.bounds() == null ? residual : merit.force(walk.x(), walk.value());
        system.begin(merit.unit(), SINGULAR);
        for (int i = 0; i < limits.size; i++) {
            double gap = limits.measure(i, residual.data);
            boolean isHeld = isOnBound(i, force, blur);
            if (i >= limits.n) {
                right.data[i] = isHeld ? gap : 0;
                setRow(i, isHeld, SOFTNESS);
            } else {
                double share = merit.unit(i) / merit.unit();
                right.data[i] = isHeld ? -gap : -force.data[i] * share;
                setRow(i, !isHeld, damping * share);
            }
        }
        if (!system.solve(right, accuracy, solution)) {
            return false;
        }
        for (int i = 0; i < limits.n; i++) {
            // What the bounds dictate is known exactly, however roughly the rest was solved.
            out.data[i] = isOnBound(i, force, blur) ? -residual.data[i] : solution.data[i];
        }
        return true;
    }

    private void setRow(int i, boolean isCoupled, double shift) {
        if (isCoupled) {
            system.couple(i, shift);
        } else {
            system.fix(i);
        }
    }

    private boolean isOnBound(int i, DMatrixRMaj force, double blur) {
        double gap = limits.measure(i, force.data) * (walk.bounds() == null ? 1 : RELUCTANCE);
        double at = limits.measure(i, walk.x().data);
        return gap >= at - limits.lower(i) - blur || gap <= at - limits.upper(i) + blur || limits.isEquation(i);
    }
}
