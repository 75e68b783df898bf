package dev.orthant.api.solver;

/** Watches a run. Law: it is called on the run's thread, once for the start and once after each step. */
@FunctionalInterface
public interface Observer {
    void observe(Progress progress);

    /** Tells whether it reads {@link Progress#step}, which costs a copy of every iterate. */
    default boolean needsSteps() {
        return false;
    }
}
