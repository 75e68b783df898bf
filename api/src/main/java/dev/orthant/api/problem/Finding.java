package dev.orthant.api.problem;

import java.util.Locale;

/** The outcome of one check, in words for people. Law: a check that proved nothing is skipped, never passed. */
public final class Finding {
    /** How a check ended. */
    public enum Outcome {
        PASSED,
        FAILED,
        SKIPPED,
        /** A fact that is no fault in itself, such as that an operator is not monotone. */
        NOTED
    }

    private final String subject;
    private final Outcome outcome;
    private final String message;

    private Finding(String subject, Outcome outcome, String message) {
        this.subject = subject;
        this.outcome = outcome;
        this.message = message;
    }

    public static Finding passed(String subject, String message) {
        return new Finding(subject, Outcome.PASSED, message);
    }

    public static Finding failed(String subject, String message) {
        return new Finding(subject, Outcome.FAILED, message);
    }

    public static Finding skipped(String subject, String message) {
        return new Finding(subject, Outcome.SKIPPED, message);
    }

    /** Returns a fact that counts as a failure only under a solver that relies on the subject. */
    public static Finding noted(String subject, String message) {
        return new Finding(subject, Outcome.NOTED, message);
    }

    /** Returns what was checked, such as {@code gradient}. */
    public String subject() {
        return subject;
    }

    public Outcome outcome() {
        return outcome;
    }

    public String message() {
        return message;
    }

    @Override
    public String toString() {
        return subject + " " + outcome.name().toLowerCase(Locale.ROOT) + ": " + message;
    }
}
