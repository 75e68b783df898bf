package dev.orthant.sets;

import dev.orthant.api.Shape;
import dev.orthant.api.linalg.Linalg;
import dev.orthant.api.problem.RunContext;
import dev.orthant.api.set.LinearMinimization;
import dev.orthant.api.set.Projector;
import dev.orthant.sets.closed.Vectors;
import java.util.Optional;
import org.ejml.data.DMatrixRMaj;

/**
 * The points, of any size, whose first entry is at least the norm of the others.
 *
 * <p>Law: the cone is its own dual, so y = P(y) − P(−y).
 */
public final class SecondOrderCone extends OpenedSet implements LinearMinimization {
    public SecondOrderCone() {
        super(Optional.empty());
    }

    @Override
    Projector projector(Shape points, RunContext context) {
        return SecondOrderCone::projectOnCone;
    }

    private static void projectOnCone(DMatrixRMaj y, DMatrixRMaj out) {
        double height = y.data[0];
        Vectors.copy(y, out);
        out.data[0] = 0;
        double width = Linalg.norm(out);
        if (width <= height) {
            out.data[0] = height;
        } else if (width <= -height) {
            out.zero();
        } else {
            double level = width / 2 + height / 2;
            Linalg.scale(level / width, out, out);
            out.data[0] = level;
        }
    }

    /** The minimum is at the apex if c lies in the cone, to rounding. */
    @Override
    public boolean minimizeLinear(DMatrixRMaj c, DMatrixRMaj out) {
        boolean isBounded = Vectors.isNoise(distance(c), c);
        out.zero();
        return isBounded;
    }

    @Override
    public String toString() {
        return "second-order-cone";
    }
}
