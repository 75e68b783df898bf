package dev.orthant.solvers.projection.split;

import dev.orthant.api.Shape;
import dev.orthant.api.problem.RunContext;
import dev.orthant.api.set.ConvexSet;
import dev.orthant.api.set.Level;
import java.util.Optional;
import org.ejml.data.DMatrixRMaj;

/** A set as an iteration uses it: whole, or replaced at each iterate by a half-space around it. */
interface Target {
    /** Prepares for an iterate, whose image this is; returns false if the set cannot be handled from there. */
    default boolean moveTo(DMatrixRMaj y) {
        return true;
    }

    /** Writes the projection of y; out may be y. */
    void project(DMatrixRMaj y, DMatrixRMaj out);

    /** Returns the set's residual at the iterate, given its distance from there. */
    default double residual(double distance) {
        return distance;
    }

    static Target of(ConvexSet set, Shape shape, boolean cuts, RunContext context) {
        Optional<Level> level = cuts ? set.as(Level.class) : Optional.empty();
        return level.isPresent() ? new Cut(level.get().function(), shape, context) : set.open(shape, context)::project;
    }
}
