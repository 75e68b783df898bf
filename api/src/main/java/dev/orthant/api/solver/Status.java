package dev.orthant.api.solver;

import java.util.Locale;

/** How a run ended. */
public enum Status {
    /** The residual, measured afresh, met its tolerance. Nothing else earns this status. */
    CONVERGED,
    /** A rule on the value or the error was met, or the caller's own. */
    TARGET_REACHED,
    /** Steps, evaluations or time ran out. */
    LIMIT_REACHED,
    /** Progress ended or became small, and the residual does not pass. */
    STALLED,
    /** The iterates or the cost grew without bound, or stopped being finite. */
    DIVERGED,
    /** The problem is shown to have no solution. */
    INFEASIBLE,
    CANCELLED;

    public boolean isSuccess() {
        return this == CONVERGED || this == TARGET_REACHED;
    }

    /** Returns the name that results use, such as {@code limit-reached}. */
    public String label() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
