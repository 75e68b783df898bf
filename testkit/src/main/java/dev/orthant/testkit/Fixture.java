package dev.orthant.testkit;

import dev.orthant.api.problem.Problem;
import java.util.function.DoubleFunction;
import org.ejml.data.DMatrixRMaj;

/**
 * A problem with a known solution, on which {@link SolverContract} tries a solver.
 *
 * <p>Laws: the solution is the same at every scale; the problem is well conditioned, and the start close enough that any
 * sound method, with or without safeguards, arrives.
 */
public final class Fixture {
    private final String name;
    private final Factory factory;
    private final DMatrixRMaj start;
    private final DMatrixRMaj solution;
    private final boolean metered;

    /** Makes the problem at a scale, reporting each evaluation to the meter. */
    @FunctionalInterface
    interface Factory {
        Problem create(double scale, Meter meter);
    }

    Fixture(String name, Factory factory, DMatrixRMaj start, DMatrixRMaj solution, boolean metered) {
        this.name = name;
        this.factory = factory;
        this.start = start.copy();
        this.solution = solution.copy();
        this.metered = metered;
    }

    /**
     * Describes a problem of your own. The contract cannot see inside it, so it skips the law on counting there.
     *
     * @param problem makes the problem with its data multiplied by a positive factor
     * @param start a start, as users write it
     * @param solution the solution that is reached from there, as users write it
     */
    public static Fixture of(String name, DoubleFunction<Problem> problem, DMatrixRMaj start, DMatrixRMaj solution) {
        return new Fixture(name, (scale, meter) -> problem.apply(scale), start, solution, false);
    }

    /** Returns the fixture's name, as the tests show it. */
    @Override
    public String toString() {
        return name;
    }

    Problem problem(double scale, Meter meter) {
        return factory.create(scale, meter);
    }

    Problem problem() {
        return problem(1, new Meter());
    }

    DMatrixRMaj start() {
        return start.copy();
    }

    DMatrixRMaj solution() {
        return solution.copy();
    }

    boolean isMetered() {
        return metered;
    }
}
