package dev.orthant.solvers.projection.descent;

import dev.orthant.api.linalg.Linalg;
import dev.orthant.api.minimize.Iterate;
import org.ejml.data.DMatrixRMaj;

/**
 * Follows the drift of many steps much further, for as long as the cost keeps falling at its rate. Gradient steps alone would
 * creep down an endless valley, since its walls keep them short.
 */
final class Runway {
    private static final double STRETCH = 4;
    private static final int MOST_STRETCHES = 10;

    private final Terrain terrain;
    private final DMatrixRMaj mark;
    private final DMatrixRMaj drift;
    private final DMatrixRMaj target;
    private double costAtMark = Double.NaN;

    Runway(Terrain terrain, DMatrixRMaj like) {
        this.terrain = terrain;
        this.mark = like.createLike();
        this.drift = like.createLike();
        this.target = like.createLike();
    }

    /** Tries the drift since the previous call, and tells whether it has put a far lower point into the second iterate. */
    boolean takeOff(Iterate from, Iterate to) {
        double fall = costAtMark - from.cost();
        Linalg.combine(1, from.point(), -1, mark, drift);
        mark.setTo(from.point());
        costAtMark = from.cost();
        if (!(fall > terrain.costNoise(from, Linalg.norm(drift)))) {
            return false;
        }
        int reached = 0;
        while (reached < MOST_STRETCHES && keepsFalling(from, Math.pow(STRETCH, reached + 1), fall, to)) {
            reached++;
        }
        return reached > 0 && keepsFalling(from, Math.pow(STRETCH, reached), fall, to);
    }

    private boolean keepsFalling(Iterate from, double stretch, double fall, Iterate to) {
        terrain.stepAgainst(from.point(), -stretch, drift, target);
        to.moveTo(target);
        return to.cost() <= from.cost() - stretch * fall / 2 && terrain.isSound(to);
    }
}
