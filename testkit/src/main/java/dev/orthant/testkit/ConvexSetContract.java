package dev.orthant.testkit;

import dev.orthant.api.Shape;
import dev.orthant.api.set.ConvexSet;
import dev.orthant.api.set.Projector;
import org.ejml.data.DMatrixRMaj;

/**
 * Holds a set to the laws of {@link ConvexSet} and {@link Projector}, and each capability that it offers to its own. Implement
 * {@link #set}; the other hooks are optional.
 */
public abstract non-sealed class ConvexSetContract extends Contract {
    protected ConvexSetContract() {}

    /** Returns the set to test. It is tried on points from 0.1 to 10 away from its member nearest to 0. */
    protected abstract ConvexSet set();

    /** Returns the shape of the points to try: by default the set's own, or else a column of 4. */
    protected Shape shape() {
        return set().shape().orElse(Shape.of(4, 1));
    }

    /**
     * Returns how far a point is outside, and at most 0 for a member. By default that is the set's own distance; the defining
     * inequality is a better witness, since it does not trust the code under test.
     */
    protected double defect(DMatrixRMaj x) {
        return set().distance(x);
    }

    /** Returns the relative error allowed in an identity; an iterative set may need more than the default. */
    protected double tolerance() {
        return Specimen.DEFAULT_TOLERANCE;
    }

    /** Returns the norms of the huge and tiny points that must still be projected. */
    protected double[] magnitudes() {
        return new double[] {0, 1e-200, 1e17, 1e200};
    }

    @Override
    final void declare(Laws all) {
        SetSpecimen specimen = new SetSpecimen(set(), shape(), this::defect, tolerance());
        Laws laws = all.about(specimen.set());
        ProjectionLaws.declare(laws, specimen, magnitudes());
        ProjectorLaws.declare(laws, specimen);
        SetCapabilityLaws.declare(laws, specimen);
    }
}
