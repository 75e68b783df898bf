package dev.orthant.solvers.equilibrium.newton;

import dev.orthant.api.linalg.Linalg;
import dev.orthant.solvers.equilibrium.steps.Walk;
import org.ejml.data.DMatrixRMaj;

/** The best point at which a round has ended, by a residual whose scale is fixed after the first, and new starts around it. */
final class Standings {
    private static final int ATTEMPTS = 10;

    private final Walk walk;
    private final double step;
    private final DMatrixRMaj best;
    private final DMatrixRMaj scratch;
    private double least = Double.POSITIVE_INFINITY;
    private double latest = Double.POSITIVE_INFINITY;

    Standings(Walk walk, Merit merit) {
        this.walk = walk;
        this.step = 1 / merit.unit();
        this.best = walk.x().copy();
        this.scratch = best.createLike();
    }

    /** Notes the walk's point, and tells whether it is clearly better than those of the rounds before. */
    boolean endRound() {
        walk.natural().write(walk.x(), step, walk.value(), scratch);
        latest = Linalg.norm(scratch);
        boolean hasGained = latest < 0.95 * least;
        if (latest < least) {
            least = latest;
            best.setTo(walk.x());
        }
        return hasGained;
    }

    /** Returns the size of a typical entry of the walk's point, or of its error if the point is 0. */
    double entrySize() {
        return sizeOf(walk.x());
    }

    boolean returnToBest() {
        walk.trial().moveTo(best);
        return walk.accept();
    }

    /** Moves the walk to a random member; later rounds look both nearer and farther. */
    boolean scatter(int round) {
        double radius = sizeOf(best) * Math.pow(3, round % 2 == 0 ? round / 4 : round % 5 - 1);
        for (int k = 0; k < ATTEMPTS; k++, radius /= 2) {
            Linalg.gaussian(walk.context().random(), scratch);
            walk.tryProjected(best, radius, scratch);
            if (walk.isTrialNew() && walk.isTrialFinite()) {
                return walk.accept();
            }
        }
        return false;
    }

    private double sizeOf(DMatrixRMaj x) {
        double norm = Math.max(Linalg.norm(x), Math.min(least, 1e3 * walk.size()));
        return norm > 0 ? norm / Math.sqrt(x.getNumElements()) : 1;
    }
}
