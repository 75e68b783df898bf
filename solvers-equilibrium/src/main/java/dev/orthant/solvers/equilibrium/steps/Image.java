package dev.orthant.solvers.equilibrium.steps;

import dev.orthant.api.linalg.Linalg;
import dev.orthant.api.problem.Problem;
import dev.orthant.api.solver.Fit;
import dev.orthant.api.variational.FixedPoint;
import dev.orthant.api.variational.OperatorAt;
import org.ejml.data.DMatrixRMaj;

/** The point P(T(x)) of a walk on a fixed-point problem, whose operator is x − T(x). */
public final class Image {
    private final Walk walk;
    private final DMatrixRMaj way;

    public Image(Walk walk) {
        this.walk = walk;
        this.way = walk.x().createLike();
    }

    /** Bids with this rank for a fixed-point problem. */
    public static Fit fit(Problem problem, int rank) {
        return problem.as(FixedPoint.class).isPresent()
                ? Fit.preferred(rank)
                : Fit.no("it needs a fixed-point problem");
    }

    /** Returns x − P(T(x)) at one of the walk's points. The next call overwrites it. */
    public DMatrixRMaj residual(OperatorAt at) {
        walk.natural().write(at.point(), 1, at.value(), way);
        return way;
    }

    /** Moves this share of the way to the image, and tells whether the point has changed. */
    public boolean approach(double share) {
        Linalg.combine(1, walk.x(), -share, residual(walk.here()), way);
        walk.trial().moveTo(way);
        return walk.accept();
    }
}
