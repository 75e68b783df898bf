package dev.orthant.api.set;

import dev.orthant.api.Capable;
import dev.orthant.api.Shape;
import dev.orthant.api.linalg.Linalg;
import dev.orthant.api.problem.RunContext;
import java.util.Optional;
import org.ejml.data.DMatrixRMaj;

/**
 * A closed convex set, known by its projection P.
 *
 * <p>Laws: P(y) lies in the set, and ⟨y − P(y), x − P(y)⟩ ≤ 0 for every x in it. So P leaves members alone and is firmly
 * nonexpansive. A y that is not finite gives some answer in bounded time, never an exception. A set that turns out to be
 * empty throws {@link EmptySetException}.
 *
 * <p>Capabilities: {@link LinearMinimization}, {@link Bounds}, {@link Polyhedral}, {@link Level}, {@link Intersection}.
 */
@FunctionalInterface
public interface ConvexSet extends Capable {
    /** Writes the member nearest to y; out may be y. */
    void project(DMatrixRMaj y, DMatrixRMaj out);

    /** Returns the shape of the members, unless the set takes points of any shape. */
    default Optional<Shape> shape() {
        return Optional.empty();
    }

    /** Prepares many projections of points of one shape. A set overrides it to keep buffers and warm starts. */
    default Projector open(Shape points, RunContext context) {
        return this::project;
    }

    default double distance(DMatrixRMaj y) {
        DMatrixRMaj gap = y.createLike();
        project(y, gap);
        Linalg.combine(1, y, -1, gap, gap);
        return Linalg.norm(gap);
    }

    /** Tells whether y is a member, allowing for the rounding of a projection: a distance of 10⁻¹² ‖y‖. */
    default boolean contains(DMatrixRMaj y) {
        double distance = distance(y);
        return Double.isFinite(distance) && distance <= 1e-12 * Linalg.norm(y);
    }

    /** Returns the plane through P(y) that has the set on one side and y on the other; there is none for a member. */
    default Optional<Plane> supportingPlane(DMatrixRMaj y) {
        DMatrixRMaj nearest = y.createLike();
        DMatrixRMaj normal = y.createLike();
        project(y, nearest);
        Linalg.combine(1, y, -1, nearest, normal);
        return Linalg.norm(normal) > 1e-12 * Linalg.norm(y)
                ? Optional.of(Plane.through(nearest, normal))
                : Optional.empty();
    }

    /** Returns the set of all points, of any shape. */
    static ConvexSet space() {
        return Space.INSTANCE;
    }
}
