package dev.orthant.solvers.equilibrium.hybrid;

import dev.orthant.api.Shape;
import dev.orthant.api.function.Operator;
import dev.orthant.api.linalg.Linalg;
import dev.orthant.api.problem.Judge;
import dev.orthant.api.problem.Problem;
import dev.orthant.api.problem.RunContext;
import dev.orthant.api.set.ConvexSet;
import dev.orthant.api.solver.Iteration;
import dev.orthant.api.solver.Solver;
import dev.orthant.api.variational.VariationalInequality;
import java.util.ArrayList;
import java.util.List;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.MatrixFeatures_DDRM;

/** Follows the zeros of Σ(I − T) + tF towards t = 0. */
public final class PathSteps implements Iteration {
    private static final double SHRINK = 0.25;
    private static final int MOST_STAGES = 40;
    private static final int MOST_INNER_STEPS = 100;
    /** Once tF is this small beside the point, the displacements that balance it are mostly rounding. */
    private static final double FAINTEST = 1e-9;

    private final Hierarchy hierarchy;
    private final Judge judge;
    private final Solver inner;

    /** The latest solutions, the newest first. */
    private final List<DMatrixRMaj> solutions = new ArrayList<>();

    private final DMatrixRMaj limit;
    private final DMatrixRMaj image;
    private double t;
    private int stages;
    private boolean isSpent;

    public PathSteps(Hierarchy hierarchy, Judge judge, Solver inner, DMatrixRMaj start, RunContext context) {
        this.hierarchy = hierarchy;
        this.judge = judge;
        this.inner = inner;
        this.limit = start.copy();
        this.image = start.createLike();
        this.t = Slopes.near(hierarchy, start, context).safeFactor() / SHRINK;
    }

    @Override
    public boolean step() {
        if (isSpent || stages++ == MOST_STAGES) {
            return false;
        }
        t *= SHRINK;
        DMatrixRMaj solution = solve(extrapolate(SHRINK));
        solutions.add(0, solution);
        if (solutions.size() > 3) {
            solutions.remove(3);
        }
        DMatrixRMaj next = extrapolate(0);
        boolean hasSettled = MatrixFeatures_DDRM.isEquals(next, limit, 1e-7 * Linalg.maxAbs(next));
        limit.setTo(next);
        hierarchy.at().moveTo(solution);
        isSpent = stages > 3 && t * Linalg.norm(hierarchy.at().value()) <= FAINTEST * Linalg.norm(solution);
        // Further stages would only add rounding, but a path can rest for a while before it turns.
        isSpent |= hasSettled && judge.assess(limit).meetsTolerance();
        return true;
    }

    @Override
    public DMatrixRMaj point() {
        return limit;
    }

    /** Evaluates the polynomial through the solutions at this multiple of the newest one's t. */
    private DMatrixRMaj extrapolate(double share) {
        DMatrixRMaj guess = solutions.isEmpty() ? limit.copy() : limit.createLike();
        for (int i = 0; i < solutions.size(); i++) {
            double weight = 1;
            for (int j = 0; j < solutions.size(); j++) {
                double node = Math.pow(SHRINK, -j);
                weight *= i == j ? 1 : (share - node) / (Math.pow(SHRINK, -i) - node);
            }
            Linalg.combine(1, guess, weight, solutions.get(i), guess);
        }
        return guess;
    }

    /** Solves to rounding, which extrapolation needs and a judge would not ask for. */
    private DMatrixRMaj solve(DMatrixRMaj guess) {
        Problem equation = VariationalInequality.of(this::imbalance, ConvexSet.space(), Shape.of(guess));
        Iteration newton = inner.open(equation, guess.copy(), RunContext.of(stages));
        DMatrixRMaj value = guess.createLike();
        DMatrixRMaj best = guess.copy();
        double least = Double.POSITIVE_INFINITY;
        int steps = 0;
        int idle = 0;
        do {
            imbalance(newton.point(), value);
            idle = Linalg.norm(value) < least / 2 || least > 1e-11 * Linalg.norm(best) ? 0 : idle + 1;
            if (Linalg.norm(value) < least) {
                least = Linalg.norm(value);
                best.setTo(newton.point());
            }
        } while (least > 1e-15 * Linalg.norm(best) && idle < 2 && steps++ < MOST_INNER_STEPS && newton.step());
        return best;
    }

    private void imbalance(DMatrixRMaj x, DMatrixRMaj out) {
        hierarchy.at().moveTo(x);
        Linalg.scale(t, hierarchy.at().value(), out);
        for (Operator map : hierarchy.maps()) {
            map.apply(x, image);
            Linalg.combine(1, x, -1, image, image);
            Linalg.combine(1, out, 1, image, out);
        }
    }
}
