package dev.orthant.api.problem;

import org.ejml.data.DMatrixRMaj;

/**
 * A larger problem of the same kind, in which a run goes on, as a relaxation's rank is raised.
 *
 * <p>Law: the start costs less than the point that was left, and the same solvers fit.
 */
public final class Enlargement {
    private final Problem problem;
    private final DMatrixRMaj start;

    private Enlargement(Problem problem, DMatrixRMaj start) {
        this.problem = problem;
        this.start = start;
    }

    public static Enlargement of(Problem problem, DMatrixRMaj start) {
        return new Enlargement(problem, start);
    }

    public Problem problem() {
        return problem;
    }

    public DMatrixRMaj start() {
        return start;
    }
}
