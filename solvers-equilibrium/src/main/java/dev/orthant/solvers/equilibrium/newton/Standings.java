package dev.orthant.solvers.equilibrium.newton;

import dev.orthant.api.linalg.Linalg;
import dev.orthant.solvers.equilibrium.steps.Walk;
import org.ejml.data.DMatrixRMaj;

/** The best point at which a round has ended, by a residual whose scale is fixed after the first, and new starts. */
final class Standings {
    private static final int ATTEMPTS = 10;
    private static final double STRAYED = 1e3;

    private final Walk walk;
    private final Merit merit;
    private final DMatrixRMaj start;
    private DMatrixRMaj best;
    private double step = Double.NaN;
    private double least = Double.POSITIVE_INFINITY;

    Standings(Walk walk, Merit merit) {
        this.walk = walk;
        this.merit = merit;
        this.start = walk.x().copy();
        this.best = start;
    }

    /** Notes the walk's point, and tells whether it is clearly better than those of the rounds before. */
    boolean endRound() {
        boolean isFirst = Double.isNaN(step);
        step = isFirst ? 1 / merit.unit() : step;
        DMatrixRMaj scratch = start.createLike();
        walk.natural().write(walk.x(), step, walk.value(), scratch);
        // Far out, a residual may be small by rounding alone.
        double residual = Linalg.norm(scratch) + 1e-15 * Linalg.norm(walk.x());
        boolean hasGained = residual < 0.95 * least;
        if (residual < least) {
            least = residual;
            best = scratch;
            best.setTo(walk.x());
        }
        // Where F is bounded, Newton's method can leap so far that short steps would never return.
        return hasGained && !(isFirst && walk.size() > STRAYED * Math.max(Linalg.norm(start), 1));
    }

    /** Returns the size of a typical entry of the walk's point, or of its error if that is larger. */
    double entrySize() {
        return sizeOf(walk.x());
    }

    boolean returnToBest() {
        walk.trial().moveTo(best);
        return walk.accept();
    }

    /**
     * Moves the walk to a random member, ever farther out. Every other one is near the start, since the best point may lie on a
     * slope that fades towards infinity.
     */
    boolean scatter(int round) {
        DMatrixRMaj centre = round % 2 == 1 ? start : best;
        DMatrixRMaj direction = start.createLike();
        double radius = sizeOf(centre) * Math.pow(1.5, round) / 10;
        for (int k = 0; k < ATTEMPTS; k++, radius /= 2) {
            Linalg.gaussian(walk.context().random(), direction);
            walk.tryProjected(centre, radius, direction);
            if (walk.isTrialNew() && walk.isTrialFinite()) {
                return walk.accept();
            }
        }
        return false;
    }

    private double sizeOf(DMatrixRMaj x) {
        double norm = Linalg.norm(x);
        double error = Double.isFinite(least) ? least : 0;
        double size = Math.max(norm, Math.min(error, 1e3 * (norm > 0 ? norm : 1)));
        return size > 0 ? size / Math.sqrt(x.getNumElements()) : 1;
    }
}
