package dev.orthant.solvers.projection;

import dev.orthant.api.feasibility.BlockFeasibility;
import dev.orthant.api.feasibility.SplitFeasibility;
import dev.orthant.api.problem.Problem;
import dev.orthant.api.problem.RunContext;
import dev.orthant.api.set.Bounds;
import dev.orthant.api.set.ConvexSet;
import dev.orthant.api.solver.Fit;
import dev.orthant.api.solver.Iteration;
import dev.orthant.api.solver.Solver;
import dev.orthant.solvers.projection.options.ProjectionOptions;
import dev.orthant.solvers.projection.split.CqIteration;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.jspecify.annotations.Nullable;

/**
 * The projected Landweber iteration: x⁺ = P_C(x − γAᵀ(Ax − b)), which is {@link Cq} where each Q is one point.
 *
 * <p>Law: where C is the whole space, the iterates go to the least-squares solution nearest to the start.
 */
public final class Landweber implements Solver {
    private final @Nullable Double step;

    private Landweber(Builder builder) {
        this.step = builder.step;
    }

    public static Builder builder() {
        return new Builder();
    }

    @Override
    public Fit fit(Problem problem) {
        boolean hasPoints = problem.as(SplitFeasibility.class)
                        .filter(Landweber::asksForPoints)
                        .isPresent()
                || problem.as(BlockFeasibility.class)
                        .filter(BlockFeasibility::isEquation)
                        .isPresent();
        return hasPoints
                ? CqIteration.fit(problem, 23)
                : Fit.no("it needs a split feasibility problem whose Q is one point");
    }

    @Override
    public long maxIterations() {
        return 1_000_000;
    }

    @Override
    public Iteration open(Problem problem, DMatrixRMaj start, RunContext context) {
        return CqIteration.open(problem, start, step, false, context);
    }

    private static boolean asksForPoints(SplitFeasibility problem) {
        return problem.requirements().stream()
                .allMatch(requirement -> isPoint(
                        requirement.set(),
                        requirement.imageShape(problem.shape()).size()));
    }

    private static boolean isPoint(ConvexSet set, int entries) {
        return set.as(Bounds.class)
                .filter(box -> IntStream.range(0, entries).allMatch(i -> box.lower(i) == box.upper(i)))
                .isPresent();
    }

    /** Collects the settings. */
    public static final class Builder {
        private @Nullable Double step;

        private Builder() {}

        /** Fixes γ, which a run refuses unless 0 &lt; γ &lt; 2/‖A‖². Without it, γ is 1.8 over a safe bound on ‖A‖². */
        public Builder step(double value) {
            step = ProjectionOptions.CQ_STEP.check(value);
            return this;
        }

        public Landweber build() {
            return new Landweber(this);
        }
    }
}
