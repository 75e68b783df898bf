package dev.orthant.sets;

import dev.orthant.api.Shape;
import dev.orthant.api.linalg.Linalg;
import dev.orthant.api.problem.RunContext;
import dev.orthant.api.set.LinearMinimization;
import dev.orthant.api.set.Projector;
import dev.orthant.sets.closed.Spread;
import dev.orthant.sets.closed.Vectors;
import java.util.Arrays;
import java.util.Optional;
import org.ejml.data.DMatrixRMaj;

/** A bounded set that is symmetric about a center, and is best described from there. */
abstract class CenteredSet extends OpenedSet implements LinearMinimization {
    private final Spread center;
    private final boolean atOrigin;

    /** Projects differences from the center. */
    @FunctionalInterface
    interface Shrinker {
        /** Returns false, with any entries in out, if d is a member. Out is not d. */
        boolean shrink(DMatrixRMaj d, DMatrixRMaj out);
    }

    CenteredSet(Spread center, Optional<Shape> shape) {
        super(center.shapeWith(shape));
        this.center = center;
        this.atOrigin = Arrays.stream(center.values()).allMatch(entry -> entry == 0);
    }

    abstract Shrinker shrinker(Shape points);

    /** Writes the difference from the center that goes furthest along c, whose largest entry has magnitude 1. */
    abstract void furthest(DMatrixRMaj c, DMatrixRMaj out);

    @Override
    final Projector projector(Shape points, RunContext context) {
        Shrinker shrinker = shrinker(points);
        DMatrixRMaj difference = points.zeros();
        DMatrixRMaj shrunk = points.zeros();
        return (y, out) -> {
            if (!atOrigin) {
                Vectors.shift(y, -1, center, difference);
            }
            if (shrinker.shrink(atOrigin ? y : difference, shrunk)) {
                Vectors.shift(shrunk, 1, center, out);
            } else {
                Vectors.copy(y, out);
            }
        };
    }

    @Override
    public final boolean minimizeLinear(DMatrixRMaj c, DMatrixRMaj out) {
        requireSize(c.getNumElements());
        double largest = Linalg.maxAbs(c);
        if (!Double.isFinite(largest)) {
            return false;
        }
        if (largest == 0) {
            out.zero();
        } else {
            Vectors.resize(c, largest, 1, out);
            furthest(out, out);
        }
        Linalg.scale(-1, out, out);
        Vectors.shift(out, 1, center, out);
        return true;
    }

    @Override
    public final boolean contains(DMatrixRMaj y) {
        return Vectors.isRounding(distance(y), y, center);
    }
}
