package dev.orthant.api.set;

/** A projection has shown that its set has no member. A run that meets this ends as infeasible, with the message. */
public final class EmptySetException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    /** Takes a sentence for people. */
    public EmptySetException(String reason) {
        super(reason);
    }
}
