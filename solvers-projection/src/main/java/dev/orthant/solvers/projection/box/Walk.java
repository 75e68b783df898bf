package dev.orthant.solvers.projection.box;

import org.ejml.data.DMatrixRMaj;

/** A point in a box that moves downhill along given directions. */
interface Walk {
    DMatrixRMaj point();

    double cost();

    DMatrixRMaj gradient();

    double residual();

    /** Returns the size of each entry's natural unit, relative to the others. */
    double[] units();

    /** Returns a step against the gradient that suits the problem's scale. */
    double naturalStep();

    /** Takes the start into the box, and tells whether that was needed. */
    boolean enter();

    /** Moves along a direction that stays in the box up to a step of 1, and writes the move; or returns false. */
    boolean advance(DMatrixRMaj direction, DMatrixRMaj move);
}
