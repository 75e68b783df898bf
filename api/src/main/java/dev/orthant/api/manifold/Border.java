package dev.orthant.api.manifold;

import org.ejml.data.DMatrixRMaj;

/**
 * The capability of a manifold that is an open region with a border, next to which its metric hides the slope of a cost. A point
 * there looks stationary even if the cost falls towards the inside.
 *
 * <p>Law: the result, scaled down and added to the point, leads no nearer to the border.
 */
public interface Border {
    /** Writes a direction, in the surrounding space, that leaves the border wherever a cost with this gradient falls that way. */
    void inward(TangentSpace at, DMatrixRMaj euclideanGradient, DMatrixRMaj out);
}
