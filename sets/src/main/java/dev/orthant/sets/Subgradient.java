package dev.orthant.sets;

import dev.orthant.api.Shape;
import dev.orthant.api.linalg.Linalg;
import dev.orthant.api.problem.RunContext;
import dev.orthant.api.set.ConvexSet;
import dev.orthant.api.set.Projector;
import java.util.Arrays;
import java.util.Optional;
import org.ejml.data.DMatrixRMaj;

/**
 * A subgradient of a convex function, found by a projection on its epigraph.
 *
 * <p>Law: f(z) ≥ value + ⟨slope, z − point⟩ for every z, with equality at the point.
 */
public final class Subgradient {
    private final DMatrixRMaj point;
    private final double value;
    private final DMatrixRMaj slope;

    private Subgradient(DMatrixRMaj point, double value, DMatrixRMaj slope) {
        this.point = point;
        this.value = value;
        this.slope = slope;
    }

    /**
     * Projects (z, s) to (x, f(x)), and returns (z − x) / (f(x) − s) as a subgradient at x.
     *
     * @param epigraph an {@link Epigraph}, or any other set of columns that is one, with the height last
     * @return nothing if the height does not rise by more than the projection's error: then (z, s) is a member, or faces an
     *     upright wall, as −2√x has at 0
     */
    public static Optional<Subgradient> fromEpigraph(ConvexSet epigraph, DMatrixRMaj z, double s) {
        int n = z.getNumElements();
        DMatrixRMaj below = Linalg.vector(Arrays.copyOf(z.data, n + 1));
        below.data[n] = s;
        below = epigraph.shape().orElse(Shape.of(below)).conform("(z, s)", below);
        DMatrixRMaj nearest = below.createLike();
        Projector projector = epigraph.open(Shape.of(below), RunContext.of(0));
        projector.project(below, nearest);
        double rise = nearest.data[n] - s;
        if (!(rise > 1e3 * (projector.error() + Math.ulp(s)))) {
            return Optional.empty();
        }
        DMatrixRMaj point = z.createLike();
        System.arraycopy(nearest.data, 0, point.data, 0, n);
        DMatrixRMaj slope = z.createLike();
        Linalg.combine(1, z, -1, point, slope);
        Linalg.scale(1 / rise, slope, slope);
        return Optional.of(new Subgradient(point, nearest.data[n], slope));
    }

    /** Returns a copy of the point x at which the slope is a subgradient. */
    public DMatrixRMaj point() {
        return point.copy();
    }

    /** Returns f(x). */
    public double value() {
        return value;
    }

    /** Returns a copy of the subgradient. */
    public DMatrixRMaj slope() {
        return slope.copy();
    }
}
