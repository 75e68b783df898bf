package dev.orthant.solvers.projection;

import dev.orthant.api.problem.Problem;
import dev.orthant.api.problem.RunContext;
import dev.orthant.api.set.ConvexSet;
import dev.orthant.api.solver.Fit;
import dev.orthant.api.solver.Iteration;
import dev.orthant.api.solver.Solver;
import dev.orthant.solvers.projection.sweep.ConsensusSweep;
import dev.orthant.solvers.projection.sweep.PairSweep;
import dev.orthant.solvers.projection.sweep.Sweep;
import dev.orthant.solvers.projection.sweep.Sweeping;
import java.util.List;
import org.ejml.data.DMatrixRMaj;

/**
 * The Douglas-Rachford method. For two sets z⁺ = z + P₂(2x − z) − x, with x = P₁(z). For any other number each set has its
 * own zᵢ⁺ = zᵢ + Pᵢ(2x − zᵢ) − x, and x is their mean. The point shown is x.
 *
 * <p>Law: x goes to a common point if there is one, though not steadily. Where the sets do not meet, the sweeps drift off.
 * Averaged projections then take over, with a note, and find the best compromise. They also end a
 * drift of over a thousand steps from a far start.
 */
public final class DouglasRachford implements Solver {
    private DouglasRachford() {}

    public static Builder builder() {
        return new Builder();
    }

    @Override
    public Fit fit(Problem problem) {
        return Sweeping.fit(problem, 29);
    }

    @Override
    public long maxIterations() {
        return 1_000_000;
    }

    @Override
    public Iteration open(Problem problem, DMatrixRMaj start, RunContext context) {
        List<ConvexSet> sets = Sweeping.setsOf(problem);
        Sweep sweep = sets.size() == 2 ? new PairSweep(sets, start, context) : new ConsensusSweep(sets, start, context);
        return new Sweeping(problem, sweep, start, context);
    }

    /** Makes the solver, which has no settings. */
    public static final class Builder {
        private Builder() {}

        public DouglasRachford build() {
            return new DouglasRachford();
        }
    }
}
