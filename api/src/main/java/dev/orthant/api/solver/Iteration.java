package dev.orthant.api.solver;

import dev.orthant.api.linalg.Linalg;
import java.util.Optional;
import org.ejml.data.DMatrixRMaj;

/**
 * A solver at work on one problem. It serves one thread.
 *
 * <p>Law: whenever it announces an evaluation, and between steps, {@link #point} is its latest whole iterate, since the run
 * may end there. Cost and residual are estimates that tell the run when to consult the judge; they never decide a status.
 */
public interface Iteration {
    /**
     * Takes one step.
     *
     * @return false, leaving the point as it was, if no further progress is possible
     */
    boolean step();

    /** Returns the current point, which the caller leaves alone and the next step may overwrite. */
    DMatrixRMaj point();

    /** Returns the cost at the point, or NaN if it is not at hand. */
    default double cost() {
        return Double.NaN;
    }

    /** Returns the residual at the point, or NaN if it is not at hand, and the judge must measure it at every step. */
    default double residual() {
        return Double.NaN;
    }

    /** Returns the gradient at the point, for the rule on its change, if the method has one. */
    default Optional<DMatrixRMaj> gradient() {
        return Optional.empty();
    }

    /**
     * Returns the iterate of the least cost so far, if the method does not descend steadily and that is not the current one.
     * A run that ends without success gives it in place of the last.
     */
    default Optional<DMatrixRMaj> best() {
        return Optional.empty();
    }

    /** Returns the largest magnitude among the point's entries. Override it where the point is costly to assemble. */
    default double magnitude() {
        return Linalg.maxAbs(point());
    }

    /** Tells whether the solver has other places to try first, so that a point which passes must not yet end the run. */
    default boolean isSurveying() {
        return false;
    }
}
