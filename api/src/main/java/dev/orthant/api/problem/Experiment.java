package dev.orthant.api.problem;

import java.util.Map;
import java.util.Optional;

/**
 * The capability of a problem whose evaluations act on something with a state of its own, such as a plant. A run solves the
 * session that it begins, in place of the problem.
 */
public interface Experiment {
    Session begin(RunContext context);

    /** Tells whether sessions leave no trace, as those of a simulation, so that a run may be rehearsed. */
    default boolean isRepeatable() {
        return false;
    }

    /** The problem as one run meets it. It serves one thread, and has the shape, sense and capabilities of its experiment. */
    interface Session extends Problem {
        /** Returns figures for the history, such as {@code plant-time}: the same names in the same order each time. */
        Map<String, Double> gauges();

        /** Tells whether the solution may move, so that a solver that has come to rest is started again. */
        boolean isMoving();

        /** Returns a sentence on the limit that the session has reached, if it has. */
        Optional<String> limitReached();
    }
}
