package dev.orthant.api.solver;

import dev.orthant.api.problem.Assessment;

/** The rule of a run that names none. Judging costs evaluations, so this chooses the steps at which it is worthwhile. */
final class DefaultRule {
    /** After such a fall of the residual the point has moved enough for the last tolerance to be stale. */
    private static final double STALE_DROP = 1e-4;

    private double goal;
    private double tolerance;
    private double judgedResidual;
    private long judgedAt = -1;
    private double halvedResidual = Double.POSITIVE_INFINITY;
    private long halvedAt;

    /** Tells whether the point should be judged, given the solver's own estimate of the residual. */
    boolean isDue(long steps, double estimate) {
        if (estimate < halvedResidual / 2) {
            halvedResidual = estimate;
            halvedAt = steps;
        }
        return isOverdue(steps)
                || estimate <= goal
                || estimate <= STALE_DROP * judgedResidual
                || (estimate <= tolerance && isSlow(steps));
    }

    /** Tells whether the last judgement is old, whatever the solver says. */
    boolean isOverdue(long steps) {
        return judgedAt < 0 || steps >= judgedAt + Math.min(judgedAt, Math.max(200, judgedAt / 4)) + 10;
    }

    void remember(long steps, Assessment assessment) {
        goal = assessment.goal();
        tolerance = assessment.tolerance();
        judgedResidual = assessment.residual();
        judgedAt = steps;
    }

    boolean accepts(long steps, Assessment assessment) {
        remember(steps, assessment);
        return assessment.meetsGoal() || (assessment.meetsTolerance() && isSlow(steps));
    }

    private boolean isSlow(long steps) {
        return steps - halvedAt > Math.max(10, steps / 5);
    }
}
