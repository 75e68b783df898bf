package dev.orthant.solvers.projection.descent;

import dev.orthant.api.linalg.Linalg;
import dev.orthant.api.minimize.Iterate;
import java.util.function.BooleanSupplier;
import org.ejml.data.DMatrixRMaj;

/** Backtracks along the arc t ↦ P(x − t∇f(x)). It backs off from points at which the cost or its slope is not finite. */
final class ArcSearch {
    private static final int MOST_TRIALS = 200;
    private static final double SUFFICIENT = 1e-4;

    private final Terrain terrain;
    private final DMatrixRMaj move;
    private double step;
    private double length;
    private double bend;
    private double change;

    ArcSearch(Terrain terrain, DMatrixRMaj like) {
        this.terrain = terrain;
        this.move = like.createLike();
    }

    /** Seeks a step t at which the cost bends by at most share · ‖move‖²/t. The origin may lie outside the set. */
    boolean majorize(Iterate from, double first, double share, Iterate to) {
        return search(from, first, to, () -> bend <= share * length * (length / step));
    }

    /** Seeks a step at which the cost stays, by a margin, below that of a member plus an allowance. */
    boolean undercut(Iterate from, double first, double allowance, Iterate to) {
        return search(from, first, to, () -> change <= allowance - SUFFICIENT * length * (length / step));
    }

    double step() {
        return step;
    }

    DMatrixRMaj move() {
        return move;
    }

    /** Returns the change of the cost, good even below its rounding. */
    double change() {
        return change;
    }

    /** Returns the length of the gradient's part that the set let act. */
    double slope() {
        return length / step;
    }

    /** Returns the mean curvature along the move. */
    double curvature() {
        return 2 * bend / length / length;
    }

    /** Returns the step to try next: longer by this factor if the last one had room for that, and more if it had much. */
    double grownStep(double factor) {
        double used = step * curvature();
        return step * (used <= 1e-9 ? 10 : used <= 0.05 ? 2 : used * factor <= 1 ? factor : 1);
    }

    private boolean search(Iterate from, double first, Iterate to, BooleanSupplier isAcceptable) {
        if (!(from.gradientNorm() >= Double.MIN_NORMAL && Double.isFinite(from.gradientNorm()))) {
            // A slope that has underflowed is no guide, and no step would be long enough for it.
            return false;
        }
        step = Math.min(first, terrain.longestStep(from));
        for (int trial = 0; trial < MOST_TRIALS && step > 0; trial++) {
            terrain.stepAgainst(from.point(), step, from.gradient(), move);
            to.moveTo(move);
            Linalg.combine(1, move, -1, from.point(), move);
            length = Linalg.norm(move);
            if (length == 0) {
                return false;
            }
            bend = terrain.bend(from, to, move);
            change = linearChange(from) + bend;
            if (isAcceptable.getAsBoolean() && terrain.isSound(to)) {
                terrain.learn();
                return true;
            }
            double fitting = 0.9 / curvature();
            step = fitting > 0 ? Math.max(step / 10, Math.min(step / 2, fitting)) : step / 4;
        }
        return false;
    }

    /** The obtuse angle bounds ⟨g, move⟩, and the bound outlives the product, which the set's normal drowns in rounding. */
    private double linearChange(Iterate from) {
        double bound = -length * (length / step);
        double product = Linalg.dot(from.gradient(), move);
        return product < bound - terrain.slopeNoise(from) ? product : bound;
    }
}
