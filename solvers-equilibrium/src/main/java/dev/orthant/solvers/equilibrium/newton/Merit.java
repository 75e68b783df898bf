package dev.orthant.solvers.equilibrium.newton;

import dev.orthant.api.linalg.Linalg;
import dev.orthant.solvers.equilibrium.linear.Jacobian;
import dev.orthant.solvers.equilibrium.steps.Walk;
import org.ejml.data.DMatrixRMaj;

/** The residual x − P(x − tF), with t the inverse of the Jacobian's size: row by row on a box, and one for all otherwise. */
final class Merit {
    /** Keeps tF from dwarfing x, which would cost a projection its digits. */
    private static final double FARTHEST = 100;

    private final Walk walk;
    private final Jacobian jacobian;
    private final DMatrixRMaj scratch;
    private DMatrixRMaj centre;
    private double pull;
    private double unit = 1;

    Merit(Walk walk, Jacobian jacobian) {
        this.walk = walk;
        this.jacobian = jacobian;
        this.scratch = walk.x().createLike();
        this.centre = scratch;
    }

    /** Takes t from the current point, and tells whether the Jacobian is finite there. */
    boolean refresh() {
        if (!jacobian.moveTo(walk.here())) {
            return false;
        }
        double force = Linalg.norm(walk.value()) / walk.size();
        unit = jacobian.typicalRow() > 0 ? jacobian.typicalRow() : force;
        if (walk.bounds() == null && Linalg.maxAbs(walk.x()) > 0) {
            unit = Math.max(unit, force / FARTHEST);
        }
        unit = Math.max(unit, Double.MIN_NORMAL);
        return true;
    }

    /** Adds σ(x − point) to tF from now on. It keeps the point without copying. */
    void pull(DMatrixRMaj point, double sigma) {
        centre = point;
        pull = sigma;
    }

    /** Returns σ. */
    double pull() {
        return pull;
    }

    /** Returns the typical 1/t. */
    double unit() {
        return unit;
    }

    /** Returns the 1/t of an entry. */
    double unit(int i) {
        return walk.bounds() != null && jacobian.rowSize(i) > 0 ? jacobian.rowSize(i) : unit;
    }

    /** Writes the residual, and returns its norm. */
    double write(DMatrixRMaj x, DMatrixRMaj value, DMatrixRMaj out) {
        walk.natural().write(x, 1, force(x, value), out);
        return Linalg.norm(out);
    }

    /** Returns tF, which the next call overwrites. */
    DMatrixRMaj force(DMatrixRMaj x, DMatrixRMaj value) {
        for (int i = 0, n = x.getNumElements(); i < n; i++) {
            scratch.data[i] = value.data[i] / unit(i);
        }
        if (pull > 0) {
            Linalg.combine(1, scratch, pull, x, -pull, centre, scratch);
        }
        return scratch;
    }
}
