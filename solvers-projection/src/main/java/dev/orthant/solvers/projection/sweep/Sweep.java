package dev.orthant.solvers.projection.sweep;

import dev.orthant.api.Shape;
import dev.orthant.api.linalg.Linalg;
import dev.orthant.api.problem.RunContext;
import dev.orthant.api.problem.Work;
import dev.orthant.api.set.ConvexSet;
import dev.orthant.api.set.Projector;
import java.util.List;
import org.ejml.data.DMatrixRMaj;

/** One visit to every set. Each projection is counted as one operator. */
public abstract class Sweep {
    private final List<Projector> projectors;
    private final RunContext context;

    Sweep(List<ConvexSet> sets, Shape shape, RunContext context) {
        this.projectors = sets.stream().map(set -> set.open(shape, context)).toList();
        this.context = context;
    }

    /** Writes the next point, and returns how far the method's state moved on the way, which is 0 only at a solution. */
    abstract double advance(DMatrixRMaj out);

    /** Tells whether the method owes the common point nearest to its start, and not just any. */
    boolean seeksNearest() {
        return false;
    }

    final int count() {
        return projectors.size();
    }

    final void project(int set, DMatrixRMaj y, DMatrixRMaj out) {
        context.count(Work.OPERATOR);
        projectors.get(set).project(y, out);
    }

    /** Returns ‖x − y‖, and leaves that difference in x. */
    static double subtract(DMatrixRMaj x, DMatrixRMaj y) {
        Linalg.combine(1, x, -1, y, x);
        return Linalg.norm(x);
    }
}
