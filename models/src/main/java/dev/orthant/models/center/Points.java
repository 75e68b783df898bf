package dev.orthant.models.center;

import dev.orthant.api.InvalidInputException;
import dev.orthant.api.manifold.Manifold;
import java.util.List;
import java.util.Optional;
import org.ejml.data.DMatrixRMaj;

/** Weighted points of a manifold, in memory or elsewhere. Their total weight is positive. */
public abstract class Points {
    /** How many of the points are tried as a start. */
    static final int SOME = 16;

    Points() {}

    public abstract Manifold manifold();

    /** Tells whether a point was further from the manifold than its printed digits explain. */
    public abstract boolean wasMoved();

    /** Returns the point nearest to the weighted average, if there is one. */
    public abstract Optional<DMatrixRMaj> average();

    /** Returns a few of the points, evenly spaced in the list. */
    public abstract List<DMatrixRMaj> some();

    abstract double totalWeight();

    /** Returns the first of the points nearest to x, as the same instance each time. */
    abstract DMatrixRMaj nearest(Ruler ruler, DMatrixRMaj x);

    abstract Pulls pulls(Ruler ruler, boolean squared, DMatrixRMaj x);

    final void requireWeight() {
        if (totalWeight() == 0) {
            throw new InvalidInputException("weights", "all the weights are 0");
        }
    }

    final Optional<DMatrixRMaj> onManifold(DMatrixRMaj average) {
        try {
            manifold().nearest(average, average);
            return Optional.of(average);
        } catch (InvalidInputException balanced) {
            return Optional.empty();
        }
    }
}
