package dev.orthant.api.solver;

import dev.orthant.api.Spelling;
import dev.orthant.api.problem.Problem;
import dev.orthant.api.problem.RunContext;
import java.util.Set;
import org.ejml.data.DMatrixRMaj;

/**
 * A method with its settings. It only takes steps: {@link Run} decides when to stop and what the outcome is.
 *
 * <p>Laws: a solver is immutable; it changes neither the problem nor the start; the same start and seed give the same
 * iterates; it announces every evaluation to the context.
 */
public interface Solver {
    /** Tells whether this solver can take the problem, and if not, why not. */
    Fit fit(Problem problem);

    /** Opens an iteration at the start, on a problem that fits. */
    Iteration open(Problem problem, DMatrixRMaj start, RunContext context);

    /** Returns the name under which results report it: by default the class's, as in {@code my-solver}. */
    default String name() {
        return Spelling.nameOf(getClass());
    }

    /** Returns the default limit on steps, generous for this method's rate. */
    default long maxIterations() {
        return 10_000;
    }

    /** Tells whether the method seeks any stationary point. If not, a run that lands on a saddle leaves it and goes on. */
    default boolean acceptsSaddles() {
        return false;
    }

    /**
     * Returns the subjects of a problem's checks that this method's theory needs: {@code monotone}, {@code
     * strongly-monotone}, {@code nonexpansive} or {@code convex}. A counterexample to one of them fails the check.
     */
    default Set<String> reliesOn() {
        return Set.of();
    }

    /** Solves a problem from its default start, by the default rule. {@link Run#builder} offers the rest. */
    default Result solve(Problem problem) {
        return Run.builder(problem, this).solve();
    }
}
