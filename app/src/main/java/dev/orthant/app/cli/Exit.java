package dev.orthant.app.cli;

/** The exit codes. */
public final class Exit {
    public static final int SUCCESS = 0;

    /** The command ran, but did not solve the problem, or a check failed. */
    public static final int UNSOLVED = 1;

    /** The input is wrong, or too large for the heap. */
    public static final int BAD_INPUT = 2;

    /** A fault in Orthant or in a plugin. */
    public static final int FAULT = 3;

    private Exit() {}
}
