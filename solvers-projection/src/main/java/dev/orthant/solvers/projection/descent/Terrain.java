package dev.orthant.solvers.projection.descent;

import dev.orthant.api.linalg.Linalg;
import dev.orthant.api.minimize.ConstrainedMinimization;
import dev.orthant.api.minimize.Iterate;
import dev.orthant.api.minimize.Minimization;
import dev.orthant.api.problem.Problem;
import dev.orthant.api.problem.RunContext;
import dev.orthant.api.set.Bounds;
import dev.orthant.api.set.Projector;
import dev.orthant.api.solver.Fit;
import java.util.function.ToDoubleFunction;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.MatrixFeatures_DDRM;

/** A cost on a set as one run sees it, with what the run has learnt about its rounding. */
public final class Terrain {
    private static final double ROUNDING = 1e-13;

    private final ConstrainedMinimization problem;
    private final RunContext context;
    private final Projector projector;
    private final ToDoubleFunction<Iterate> residuals;
    private final boolean isBox;
    private final DMatrixRMaj scratch;
    private double largestCost;
    private double stiffness;
    private double latestCurvature;

    public Terrain(Problem problem, RunContext context) {
        this.problem = problem.as(ConstrainedMinimization.class).orElseThrow();
        this.context = context;
        this.projector = this.problem.set().open(this.problem.shape(), context);
        this.residuals = this.problem.residuals(context);
        this.isBox = this.problem.set().as(Bounds.class).isPresent();
        this.scratch = this.problem.shape().zeros();
    }

    /** Fits any cost on a convex set. A problem that is also one on a manifold is left to the solvers of those. */
    public static Fit fit(Problem problem, int rank) {
        if (problem.as(ConstrainedMinimization.class).isEmpty()) {
            return Fit.no("it needs a cost on a convex set");
        }
        return problem.as(Minimization.class).isPresent() ? Fit.yes() : Fit.preferred(rank);
    }

    public Iterate iterateAt(DMatrixRMaj x) {
        return problem.iterateAt(x, context);
    }

    public double residual(Iterate at) {
        return residuals.applyAsDouble(at);
    }

    boolean isBox() {
        return isBox;
    }

    /** Writes P(x − t g). */
    void stepAgainst(DMatrixRMaj x, double t, DMatrixRMaj g, DMatrixRMaj out) {
        Linalg.combine(1, x, -t, g, out);
        projector.project(out, out);
    }

    /** Tells whether a run can stand here. An infinite slope will do only where bounds block all descent. */
    public boolean isSound(Iterate at) {
        return Double.isFinite(at.cost())
                && (problem.isGap() || Double.isFinite(at.gradientNorm()) || (isBox && residual(at) == 0));
    }

    /** Takes a start into the set, and tells whether that was needed. The entry is the second iterate. */
    public boolean enter(Iterate start, Iterate entry) {
        projector.project(start.point(), scratch);
        if (MatrixFeatures_DDRM.isEquals(scratch, start.point())) {
            return false;
        }
        entry.moveTo(scratch);
        if (isSound(entry)) {
            return true;
        }
        if (problem.set().contains(start.point())) {
            return false;
        }
        context.note("The cost is not finite where the start meets the set, so the run went on from another member.");
        entry.moveTo(problem.start(context));
        return true;
    }

    /** Returns a step that suits any scale: Polyak's for a gap, and otherwise one about as long as the point. */
    public double naturalStep(Iterate at) {
        double force = at.gradientNorm();
        double length = problem.isGap() ? 2 * at.cost() / force : Math.max(1, Linalg.norm(at.point())) / 2;
        return length / force;
    }

    /** Returns the step beyond which x − t g keeps too little of x for a projection to be of use. */
    double longestStep(Iterate at) {
        double reach = isBox ? 1e100 : 1e8 * Math.max(1, Linalg.norm(at.point()));
        return Math.min(Double.MAX_VALUE, Math.max(reach / at.gradientNorm(), naturalStep(at)));
    }

    /** Returns how wrong ⟨g, move⟩ may be because the ends of the move are not exactly on the set's boundary. */
    double slopeNoise(Iterate from) {
        return isBox ? 0 : from.gradientNorm() * (1e-14 * Linalg.norm(from.point()) + 2 * projector.error());
    }

    /**
     * Returns the change of the cost over a move, less its linear part; NaN if the cost ends up not finite. Once rounding
     * hides that, it comes from the change of the gradient, which keeps its digits much longer.
     */
    public double bend(Iterate from, Iterate to, DMatrixRMaj move) {
        if (!Double.isFinite(to.cost())) {
            return Double.NaN;
        }
        double bend = to.cost() - from.cost() - Linalg.dot(from.gradient(), move);
        double length = Linalg.norm(move);
        if (Math.abs(bend) <= costNoise(from, length) && Double.isFinite(to.gradientNorm())) {
            Linalg.combine(1, to.gradient(), -1, from.gradient(), scratch);
            bend = Linalg.dot(scratch, move) / 2;
        } else if (length < 1e-6 * Linalg.norm(from.point())) {
            // Over so short a move, any flaw in the cost would pass for an enormous curvature.
            latestCurvature = 0;
            return bend;
        }
        latestCurvature = 2 * Math.abs(bend) / length / length;
        return bend;
    }

    /** Returns the rise of the cost that its last bits, and those of the point, account for. */
    double lastBits(Iterate at) {
        return 4 * Math.ulp(at.cost()) + slopeNoise(at) / 10;
    }

    /** Learns from the latest move, once it is accepted, how large the terms are that may cancel inside the cost. */
    public void learn() {
        stiffness = Double.isFinite(latestCurvature) ? Math.max(stiffness / 2, latestCurvature) : stiffness;
    }

    /** Returns the change of the cost that rounding could explain, over a move of this length. */
    double costNoise(Iterate from, double length) {
        double size = Linalg.norm(from.point());
        largestCost = Math.max(largestCost, Math.abs(from.cost()));
        double terms = Math.abs(from.cost()) + from.gradientNorm() * size;
        // Only over a short move is the change of the gradient sure to be the better witness.
        boolean isShort = length <= 1e-5 * Math.max(size, Math.min(1, Math.sqrt(largestCost / stiffness)));
        return ROUNDING * (isShort ? terms + largestCost + stiffness * size * size : terms);
    }
}
