package dev.orthant.api.manifold;

import dev.orthant.api.linalg.Linalg;
import java.util.List;
import java.util.OptionalDouble;
import org.ejml.data.DMatrixRMaj;

/**
 * A manifold's capability to join two points by a shortest geodesic.
 *
 * <p>Laws: exp(log(y)) is y; the distance is symmetric and as accurate for close points as for far ones; log(x) at x is 0.
 * Where several geodesics are shortest, the same one is chosen every time.
 */
public interface Geodesics extends Exponential {
    /** Writes the tangent vector that leads to y, and returns its length, the distance to y. */
    double log(TangentSpace at, DMatrixRMaj y, DMatrixRMaj out);

    /**
     * Adds a multiple of each point's {@link #log} to a tangent vector. A manifold may be quicker at many than at each.
     *
     * @param weights is asked once for each point, in order
     */
    default void addLogs(TangentSpace at, List<DMatrixRMaj> points, Weights weights, DMatrixRMaj sum) {
        DMatrixRMaj log = sum.createLike();
        for (int i = 0; i < points.size(); i++) {
            Linalg.combine(1, sum, weights.of(i, log(at, points.get(i), log)), log, sum);
        }
    }

    /** Returns the sectional curvature if it is the same everywhere, which gives distances exact Hessians. */
    default OptionalDouble curvature() {
        return OptionalDouble.empty();
    }

    /** Tells whether the curvature is nowhere positive and geodesics are unique, so that a squared distance is strongly convex. */
    default boolean isHadamard() {
        return false;
    }

    /** The weight of a point in a sum, given its position in the list and its distance. */
    @FunctionalInterface
    interface Weights {
        double of(int index, double distance);
    }
}
