package dev.orthant.api.minimize;

import dev.orthant.api.linalg.Linalg;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;

/** Conjugate gradients on the Hessian at a point, one step at a time, for a judge that reads the curvatures met. */
final class Krylov {
    private final Iterate at;
    private final DMatrixRMaj solution;
    private final DMatrixRMaj remainder;
    private final DMatrixRMaj direction;
    private final DMatrixRMaj product;
    private double remainderSquared;
    private double bend;

    Krylov(Iterate at) {
        this.at = at;
        this.solution = at.newVector();
        this.remainder = at.newVector();
        this.direction = at.newVector();
        this.product = at.newVector();
    }

    /** Begins to solve Hess f[s] = v / length, which has length 1. */
    void reset(DMatrixRMaj v, double length) {
        solution.zero();
        CommonOps_DDRM.divide(v, length, remainder);
        direction.setTo(remainder);
        remainderSquared = 1;
    }

    /** Returns the curvature along the next direction. */
    double measure() {
        at.hessian(direction, product);
        bend = at.space().inner(direction, product);
        return bend / at.space().inner(direction, direction);
    }

    /** Steps along the direction just measured, and tells whether anything is left to solve. */
    boolean advance() {
        double step = remainderSquared / bend;
        Linalg.combine(1, solution, step, direction, solution);
        Linalg.combine(1, remainder, -step, product, remainder);
        at.space().project(remainder, remainder);
        double before = remainderSquared;
        remainderSquared = at.space().inner(remainder, remainder);
        Linalg.combine(1, remainder, remainderSquared / before, direction, direction);
        return remainderSquared > 1e-30;
    }

    DMatrixRMaj solution() {
        return solution;
    }

    DMatrixRMaj direction() {
        return direction;
    }

    /** Returns how much of the right-hand side is still unexplained, between 0 and about 1. */
    double remainder() {
        return Math.sqrt(remainderSquared);
    }
}
