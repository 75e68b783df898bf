package dev.orthant.api.function;

import dev.orthant.api.linalg.SparseMatrix;
import org.ejml.data.DMatrixRMaj;

/**
 * An operator's capability to give its Jacobian as a sparse matrix, which a Newton method can factorise. Rows stand for the
 * entries of the value and columns for those of the point, both taken row by row.
 *
 * <p>Law: the pattern is the same at every point, and holds every entry that is ever other than 0.
 */
public interface SparseJacobian {
    /** Returns a matrix whose stored entries are the pattern; their values mean nothing. */
    SparseMatrix pattern();

    /** Writes the Jacobian's entries at x, in the order in which the pattern stores them. */
    void entries(DMatrixRMaj x, double[] out);
}
