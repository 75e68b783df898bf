package dev.orthant.solvers.equilibrium.newton;

import org.ejml.data.DMatrixRMaj;

/** A way to find the Newton step at a walk's point. */
interface Direction {
    /**
     * Writes the step, and tells whether there is one.
     *
     * @param residual the merit's residual at the point
     * @param damping the multiple of 1/t that is added to the Jacobian's diagonal
     * @param accuracy the relative residual that the linear equations may keep
     */
    boolean find(DMatrixRMaj residual, double damping, double accuracy, DMatrixRMaj out);
}
