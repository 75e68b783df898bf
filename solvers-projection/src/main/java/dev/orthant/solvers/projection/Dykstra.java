package dev.orthant.solvers.projection;

import dev.orthant.api.feasibility.Feasibility;
import dev.orthant.api.feasibility.Projection;
import dev.orthant.api.problem.Problem;
import dev.orthant.api.problem.RunContext;
import dev.orthant.api.set.ConvexSet;
import dev.orthant.api.set.Intersection;
import dev.orthant.api.solver.Fit;
import dev.orthant.api.solver.Iteration;
import dev.orthant.api.solver.Solver;
import dev.orthant.solvers.projection.sweep.DykstraSweep;
import dev.orthant.solvers.projection.sweep.Sweeping;
import java.util.List;
import java.util.Optional;
import org.ejml.data.DMatrixRMaj;

/**
 * Dykstra's method: for each set in turn, x ← Pᵢ(x + pᵢ), and the correction pᵢ becomes what that projection took off. It
 * solves a {@link Feasibility} problem, and a {@link Projection} on an {@link Intersection}, which it begins at the point to
 * project, whatever the start.
 *
 * <p>Laws: the iterates go to the common point nearest to the first. Progress is measured on the corrections, since the
 * iterate can rest at a wrong point. Where the sets do not meet, the sweeps fall into a cycle. Averaged projections then
 * take over, with a note, and find the best compromise.
 */
public final class Dykstra implements Solver {
    private Dykstra() {}

    public static Builder builder() {
        return new Builder();
    }

    @Override
    public Fit fit(Problem problem) {
        return Sweeping.fit(problem, 26).fits() || partsOf(problem).isPresent()
                ? Fit.preferred(26)
                : Fit.no("it needs a feasibility problem, or a projection on an intersection");
    }

    @Override
    public long maxIterations() {
        return 1_000_000;
    }

    @Override
    public Iteration open(Problem problem, DMatrixRMaj start, RunContext context) {
        List<ConvexSet> sets = partsOf(problem).orElseGet(() -> Sweeping.setsOf(problem));
        DMatrixRMaj origin = problem.as(Projection.class).map(Projection::point).orElse(start);
        return new Sweeping(problem, new DykstraSweep(sets, origin, context), start, context);
    }

    private static Optional<List<ConvexSet>> partsOf(Problem problem) {
        return problem.as(Projection.class)
                .flatMap(projection -> projection.set().as(Intersection.class))
                .map(Intersection::parts);
    }

    /** Makes the solver, which has no settings. */
    public static final class Builder {
        private Builder() {}

        public Dykstra build() {
            return new Dykstra();
        }
    }
}
