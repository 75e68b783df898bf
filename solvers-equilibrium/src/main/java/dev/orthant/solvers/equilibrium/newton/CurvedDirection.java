package dev.orthant.solvers.equilibrium.newton;

import dev.orthant.api.linalg.Linalg;
import dev.orthant.solvers.equilibrium.linear.RestartedGmres;
import dev.orthant.solvers.equilibrium.steps.Walk;
import org.ejml.data.DMatrixRMaj;

/** The Newton step on any set, by GMRES, with differences of the projection for its derivative. */
final class CurvedDirection implements Direction {
    private static final int MOST_PRODUCTS = 600;

    private final Walk walk;
    private final Merit merit;
    private final Direction free;
    private final RestartedGmres gmres;
    private final DMatrixRMaj outside;
    /** What the projection removes from x − tF. */
    private final DMatrixRMaj excess;

    private final DMatrixRMaj moved;
    private final DMatrixRMaj nearest;
    private double spacing;

    /** Takes the direction that serves where x − tF lies in the set. */
    CurvedDirection(Walk walk, Merit merit, Direction free) {
        this.walk = walk;
        this.merit = merit;
        this.free = free;
        this.outside = walk.x().createLike();
        this.excess = outside.createLike();
        this.moved = outside.createLike();
        this.nearest = outside.createLike();
        this.gmres = new RestartedGmres(outside.getNumElements());
    }

    @Override
    public boolean find(DMatrixRMaj residual, double damping, double accuracy, DMatrixRMaj out) {
        Linalg.combine(1, walk.x(), -1, merit.force(walk.x(), walk.value()), outside);
        walk.projector().project(outside, nearest);
        Linalg.combine(1, outside, -1, nearest, excess);
        double distance = Linalg.norm(excess);
        if (distance == 0) {
            return free.find(residual, damping, accuracy, out);
        }
        double size = Linalg.norm(outside);
        double noise = Math.max(1e-15 * size, walk.projector().error());
        // A difference that reached back into the set would mix two pieces of the projection.
        spacing = Math.min(Math.sqrt(noise) * Math.sqrt(size), Math.max(distance / 10, 1e3 * noise));
        double share = Math.max(accuracy, Math.min(1e-2, noise / spacing));
        double reached = gmres.solve((u, image) -> slope(u, damping, image), residual, share, MOST_PRODUCTS, out);
        Linalg.scale(-1, out, out);
        return reached < 0.9;
    }

    private void slope(DMatrixRMaj u, double damping, DMatrixRMaj out) {
        walk.here().jacobian(u, out);
        Linalg.combine(1 / merit.unit(), out, damping, u, out);
        Linalg.combine(1, u, -1, out, moved);
        double stretch = Linalg.norm(moved) / spacing;
        if (stretch > 0 && Double.isFinite(stretch)) {
            Linalg.combine(1, outside, 1 / stretch, moved, moved);
            walk.projector().project(moved, nearest);
            Linalg.combine(1, moved, -1, nearest, -1, excess, moved);
            Linalg.combine(1, out, stretch, moved, out);
        }
    }
}
