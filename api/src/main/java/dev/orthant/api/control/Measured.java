package dev.orthant.api.control;

/**
 * The capability of a cost that is measured on a {@link Plant}. It is exempt from the law that the same point gives the
 * same results, so a solver that knows it trusts small differences less.
 */
public interface Measured {
    /** Returns the standard error of the latest value. */
    double noise();

    /** Tells whether the optimum may move, so that a solver should never come to rest. */
    boolean drifts();

    /** Returns the shortest step that is worth taking while the optimum drifts. */
    double resolution();
}
