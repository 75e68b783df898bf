package dev.orthant.api.manifold;

import org.ejml.data.DMatrixRMaj;

/**
 * A manifold's capability to follow its geodesics.
 *
 * <p>Laws: those of a {@link Retraction}; and the curve has constant speed and no acceleration within the manifold.
 */
public interface Exponential {
    /** Writes the point reached at time t by the geodesic that leaves the space's point with velocity v. */
    void exp(TangentSpace at, DMatrixRMaj v, double t, DMatrixRMaj out);
}
