package dev.orthant.solvers.projection.descent;

import dev.orthant.api.linalg.Linalg;
import dev.orthant.api.minimize.Iterate;
import java.util.Arrays;
import org.ejml.data.DMatrixRMaj;

/**
 * Alternates between the long step ⟨s, s⟩/⟨s, y⟩ and the least of the latest short ones, ⟨s, y⟩/⟨y, y⟩. Short steps clear
 * the stiff directions, after which a long one can act on the soft ones.
 */
final class SpectralStep {
    private static final double FIRST_THRESHOLD = 0.5;
    private static final double ADAPTATION = 1.1;

    private final Terrain terrain;
    private final DMatrixRMaj turn;
    private final double[] shortSteps = new double[3];
    private int slot;
    private double threshold;
    private double step;

    SpectralStep(Terrain terrain, DMatrixRMaj like) {
        this.terrain = terrain;
        this.turn = like.createLike();
        forget();
    }

    double next(Iterate from) {
        return step > 0 ? step : terrain.naturalStep(from);
    }

    void learn(Iterate from, Iterate to, ArcSearch search) {
        DMatrixRMaj move = search.move();
        Linalg.combine(1, to.gradient(), -1, from.gradient(), turn);
        double along = Linalg.dot(move, turn);
        double length = Linalg.norm(move);
        if (!(along > 0 && Double.isFinite(along))) {
            step = 10 * search.step();
            return;
        }
        double longStep = length * (length / along);
        keepTangentPart(from, to, search);
        double turned = Linalg.norm(turn);
        // By the angle alone, since the projection on a curved set shrinks the tangent part.
        double cosine = Linalg.dot(move, turn) / turned / length;
        double shortStep = cosine > 0 ? longStep * cosine * cosine : longStep;
        slot = (slot + 1) % shortSteps.length;
        shortSteps[slot] = shortStep;
        step = longStep;
        if (shortStep < threshold * longStep) {
            for (double earlier : shortSteps) {
                step = Math.min(step, earlier);
            }
            threshold /= ADAPTATION;
        } else {
            threshold = Math.min(1, threshold * ADAPTATION);
        }
    }

    boolean forget() {
        boolean knew = step > 0;
        step = 0;
        threshold = FIRST_THRESHOLD;
        Arrays.fill(shortSteps, Double.POSITIVE_INFINITY);
        return knew;
    }

    /** The change of the gradient across the set's face moves nothing, and would make the short step needlessly short. */
    private void keepTangentPart(Iterate from, Iterate to, ArcSearch search) {
        if (terrain.isBox()) {
            double[] move = search.move().data;
            for (int i = 0, n = turn.getNumElements(); i < n; i++) {
                turn.data[i] = move[i] == 0 ? 0 : turn.data[i];
            }
        } else {
            terrain.stepAgainst(from.point(), search.step(), to.gradient(), turn);
            Linalg.combine(1, to.point(), -1, turn, turn);
        }
    }
}
