package dev.orthant.sets;

import dev.orthant.api.InvalidInputException;
import dev.orthant.api.Shape;
import dev.orthant.api.problem.RunContext;
import dev.orthant.api.set.ConvexSet;
import dev.orthant.api.set.Projector;
import java.util.Optional;
import org.ejml.data.DMatrixRMaj;

/** A set that does its work in a projector, which it opens for one shape after checking that shape. */
abstract class OpenedSet implements ConvexSet {
    private final Optional<Shape> shape;

    OpenedSet(Optional<Shape> shape) {
        this.shape = shape;
    }

    abstract Projector projector(Shape points, RunContext context);

    @Override
    public final Optional<Shape> shape() {
        return shape;
    }

    @Override
    public final Projector open(Shape points, RunContext context) {
        requireSize(points.size());
        return projector(points, context);
    }

    @Override
    public final void project(DMatrixRMaj y, DMatrixRMaj out) {
        open(Shape.of(y), RunContext.of(0)).project(y, out);
    }

    /** Returns the number of entries, if the members have that many. */
    final int requireSize(int entries) {
        if (shape.isPresent() && shape.get().size() != entries) {
            throw new InvalidInputException("the members of the " + this + " have "
                    + shape.get().size() + " entries, but the point has " + entries);
        }
        return entries;
    }
}
