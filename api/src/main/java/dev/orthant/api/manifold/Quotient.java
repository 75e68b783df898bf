package dev.orthant.api.manifold;

import org.ejml.data.DMatrixRMaj;

/**
 * The capability of a manifold on which many matrices stand for one point, as many bases span one subspace.
 *
 * <p>Law: aligning changes the matrix but not the point. A cost on such a manifold must give all of them one value.
 */
public interface Quotient {
    /** Writes the matrix nearest to x among those that stand for the same point as y. */
    void align(DMatrixRMaj x, DMatrixRMaj y, DMatrixRMaj out);
}
