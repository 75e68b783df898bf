package dev.orthant.app.output;

/** What a command has to say, for programs and for people. */
public interface Report {
    /** Returns a value for {@link Json}. */
    Object json();

    /** Returns whole lines that are safe on a terminal. */
    String text();
}
