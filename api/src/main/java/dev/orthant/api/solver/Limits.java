package dev.orthant.api.solver;

import java.util.Map;

/** The budget of one run, its clock, and the flag that cancels it. */
final class Limits {
    /** How long a judge may go on after the run has to end, so that the point reached is still measured. */
    private static final double GRACE_SECONDS = 4;

    private final long maxIterations;
    private final long maxEvaluations;
    private final double maxSeconds;
    private volatile boolean cancelled;
    private long began;
    private double overdueSince = Double.NaN;

    /** Unwinds a solver from the middle of a step. */
    static final class Halt extends RuntimeException {
        private static final long serialVersionUID = 1L;

        private final Status status;

        private Halt(Status status, String reason) {
            super(reason, null, false, false);
            this.status = status;
        }

        Ending ending() {
            return new Ending(status, String.valueOf(getMessage()));
        }
    }

    Limits(long maxIterations, long maxEvaluations, double maxSeconds) {
        this.maxIterations = maxIterations;
        this.maxEvaluations = maxEvaluations;
        this.maxSeconds = maxSeconds;
    }

    void startClock() {
        began = System.nanoTime();
    }

    double seconds() {
        return (System.nanoTime() - began) * 1e-9;
    }

    void cancel() {
        cancelled = true;
    }

    boolean allowsStep(long steps) {
        return steps < maxIterations;
    }

    Halt outOfSteps() {
        return new Halt(Status.LIMIT_REACHED, "The limit of " + maxIterations + " steps was reached.");
    }

    void beforeStep(long steps, long evaluations) {
        if (!allowsStep(steps)) {
            throw outOfSteps();
        }
        beforeEvaluation(evaluations);
    }

    void beforeEvaluation(long evaluations) {
        if (cancelled || Thread.currentThread().isInterrupted()) {
            throw new Halt(Status.CANCELLED, "The run was cancelled.");
        }
        if (evaluations >= maxEvaluations) {
            throw new Halt(Status.LIMIT_REACHED, "The limit of " + maxEvaluations + " evaluations was reached.");
        }
        if (maxSeconds < Double.POSITIVE_INFINITY && seconds() >= maxSeconds) {
            throw new Halt(Status.LIMIT_REACHED, "The limit of " + maxSeconds + " seconds was reached.");
        }
    }

    /** An evaluation that has begun is within the budget, so only cancellation and the clock can end it. */
    void beforeWaiting() {
        beforeEvaluation(-1);
    }

    /** A judge is held to cancellation and the clock alone, and only after a grace. */
    void beforeAudit() {
        try {
            beforeWaiting();
        } catch (Halt halt) {
            overdueSince = Double.isNaN(overdueSince) ? seconds() : overdueSince;
            if (seconds() > overdueSince + GRACE_SECONDS) {
                throw new Halt(halt.status, halt.getMessage() + " The point could not be judged in time.");
            }
        }
    }

    void describe(Map<String, Object> settings) {
        settings.put("max-iterations", maxIterations);
        if (maxEvaluations < Long.MAX_VALUE) {
            settings.put("max-evaluations", maxEvaluations);
        }
        if (maxSeconds < Double.POSITIVE_INFINITY) {
            settings.put("max-seconds", maxSeconds);
        }
    }
}
