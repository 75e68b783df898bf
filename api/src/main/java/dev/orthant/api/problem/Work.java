package dev.orthant.api.problem;

import java.util.Locale;

/** The kinds of evaluation that a run counts. */
public enum Work {
    VALUE,
    GRADIENT,
    /** A product of the Hessian with a vector. */
    HESSIAN,
    /** An application of an operator to a point or a block. */
    OPERATOR;

    /** Returns the name that results use. */
    public String label() {
        return name().toLowerCase(Locale.ROOT);
    }
}
