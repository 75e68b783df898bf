package dev.orthant.solvers.projection.split;

import org.ejml.data.DMatrixRMaj;

/** By how much the images of one point miss their sets. */
interface Misfit {
    /** Measures a point, and tells whether all is finite there. */
    boolean moveTo(DMatrixRMaj x);

    /** Returns half the sum of the squared gaps. */
    double cost();

    /** Returns the largest distance from a set, or excess of a function that was cut. */
    double residual();

    void gradient(DMatrixRMaj out);
}
