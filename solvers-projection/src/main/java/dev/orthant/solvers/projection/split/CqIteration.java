package dev.orthant.solvers.projection.split;

import dev.orthant.api.InvalidInputException;
import dev.orthant.api.feasibility.BlockFeasibility;
import dev.orthant.api.feasibility.SplitFeasibility;
import dev.orthant.api.linalg.Linalg;
import dev.orthant.api.minimize.ConstrainedMinimization;
import dev.orthant.api.problem.Problem;
import dev.orthant.api.problem.RunContext;
import dev.orthant.api.solver.Fit;
import dev.orthant.api.solver.Iteration;
import dev.orthant.solvers.projection.descent.Rest;
import dev.orthant.solvers.projection.descent.Terrain;
import java.util.Optional;
import org.ejml.data.DMatrixRMaj;
import org.jspecify.annotations.Nullable;

/** The iteration x⁺ = P(x − γ Σ Aᵢᵀ(I − Pᵢ)Aᵢx), at one product with each Aᵢ and each Aᵢᵀ a step. */
public final class CqIteration implements Iteration {
    private static final int MOST_RETREATS = 60;

    private final Misfit gaps;
    private final Target domain;
    private final double step;
    private final DMatrixRMaj gradient;
    private final DMatrixRMaj move;
    private final Rest rest = new Rest();
    private DMatrixRMaj x;
    private DMatrixRMaj next;
    private boolean hasGradient;
    private double stride;

    /** With {@code cuts}, half-spaces stand in for level sets. */
    public CqIteration(Problem problem, DMatrixRMaj start, double step, boolean cuts, RunContext context) {
        ConstrainedMinimization cost = problem.as(ConstrainedMinimization.class).orElseThrow();
        this.gaps = problem.as(SplitFeasibility.class)
                .<Misfit>map(split -> new Gaps(split, cuts, context))
                .orElseGet(() -> new BlockMisfit(cost.iterateAt(start, context)));
        this.domain = Target.of(cost.set(), cost.shape(), cuts, context);
        this.step = step;
        this.gradient = start.createLike();
        this.move = start.createLike();
        this.x = start.copy();
        this.next = start.createLike();
        if (!measure(x) && cuts) {
            throw new InvalidInputException(
                    "start", "a level set's function has no finite value and slope at the start; give another start");
        }
    }

    /** Fits split feasibility, with this rank. */
    public static Fit fit(Problem problem, int rank) {
        return problem.as(SplitFeasibility.class).isPresent()
                        || problem.as(BlockFeasibility.class).isPresent()
                ? Terrain.fit(problem, rank)
                : Fit.no("it needs a feasibility or split feasibility problem");
    }

    /** Opens the iteration with the step given, if that is in range, or else with a safe one. */
    public static Iteration open(
            Problem problem, DMatrixRMaj start, @Nullable Double given, boolean cuts, RunContext context) {
        StepRange range = StepRange.find(problem, start, context).orElseThrow();
        double step = given == null ? range.safeStep() : range.admit(given);
        context.setting("step", step);
        return new CqIteration(problem, start, step, cuts, context);
    }

    @Override
    public boolean step() {
        Linalg.combine(1, x, -step, slope(), next);
        domain.project(next, next);
        Linalg.combine(1, next, -1, x, move);
        stride = Linalg.norm(move);
        if (rest.isReached(gaps.cost(), stride, x)) {
            return false;
        }
        // The formula is silent where a level set's function is undefined, so the step is halved until it is defined.
        for (int retreats = 0; !measure(next); retreats++) {
            if (retreats == MOST_RETREATS) {
                measure(x);
                return false;
            }
            Linalg.combine(0.5, x, 0.5, next, next);
        }
        DMatrixRMaj left = x;
        x = next;
        next = left;
        return true;
    }

    /** Returns the length of the latest move that the formula asked for. */
    public double stride() {
        return stride;
    }

    @Override
    public DMatrixRMaj point() {
        return x;
    }

    @Override
    public double cost() {
        return gaps.cost();
    }

    @Override
    public double residual() {
        return Math.max(gaps.residual(), domain.residual(0));
    }

    @Override
    public Optional<DMatrixRMaj> gradient() {
        return Optional.of(slope());
    }

    private boolean measure(DMatrixRMaj point) {
        hasGradient = false;
        return gaps.moveTo(point) && domain.moveTo(point);
    }

    private DMatrixRMaj slope() {
        if (!hasGradient) {
            gaps.gradient(gradient);
            hasGradient = true;
        }
        return gradient;
    }
}
