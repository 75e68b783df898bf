package dev.orthant.api.manifold;

import dev.orthant.api.linalg.Linalg;
import org.ejml.data.DMatrixRMaj;

/**
 * The tangent space at one point, with whatever has been worked out there. It serves one thread.
 *
 * <p>Laws: {@link #inner} is symmetric and positive definite on tangent vectors; {@link #project} is linear and leaves
 * tangent vectors alone; {@code inner(gradient(g), u)} is the entrywise product of g and u for every tangent u; the
 * Hessian is tangent and self-adjoint. The defaults suit a submanifold with the Frobenius metric.
 */
public interface TangentSpace {
    Manifold manifold();

    /** Returns the point itself, not a copy. */
    DMatrixRMaj point();

    /** Projects any matrix of the manifold's shape on this space; out may be v. */
    void project(DMatrixRMaj v, DMatrixRMaj out);

    /** Prepares Hessian products for a cost with this Euclidean gradient, which stays unchanged while they are made. */
    Hessian hessian(DMatrixRMaj euclideanGradient);

    default double inner(DMatrixRMaj u, DMatrixRMaj v) {
        return Linalg.dot(u, v);
    }

    default double norm(DMatrixRMaj u) {
        return Math.sqrt(inner(u, u));
    }

    /** Turns a Euclidean gradient into the Riemannian one. */
    default void gradient(DMatrixRMaj euclideanGradient, DMatrixRMaj out) {
        project(euclideanGradient, out);
    }

    /** Carries a tangent vector of a nearby space into this one, linearly; out may be v. */
    default void transport(TangentSpace from, DMatrixRMaj v, DMatrixRMaj out) {
        project(v, out);
    }

    /**
     * Becomes the space at x, keeping its buffers. The matrix may be the old point with new entries.
     *
     * @return false if it cannot, and the caller must open a new space
     */
    default boolean moveTo(DMatrixRMaj x) {
        return false;
    }

    /** Turns Euclidean Hessian products into Riemannian ones. */
    @FunctionalInterface
    interface Hessian {
        /** Writes Hess f[u], given the Euclidean Hessian times the tangent u; out may be that product. */
        void convert(DMatrixRMaj u, DMatrixRMaj euclideanProduct, DMatrixRMaj out);
    }
}
