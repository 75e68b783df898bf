package dev.orthant.models.separation;

import dev.orthant.api.linalg.Linalg;
import dev.orthant.api.set.Projector;
import org.ejml.data.DMatrixRMaj;

/**
 * Two planes that support the sets near a nearest pair. Sets that only approach each other at infinity have such planes too,
 * but tilted so that they cross about as far away as the pair is from 0. A margin needs planes that are parallel.
 */
final class Supports {
    /** Projecting from this far away gives a normal all its digits, however narrow the gap. */
    private static final double LEVER = 1e3;

    /** The unit normal, from the first set towards the second. */
    final DMatrixRMaj normal;

    /** The angle between the planes. */
    final double tilt;

    /** The share of the pair's width that the planes fail to keep free, as far out as the pair lies. */
    final double loss;

    Supports(NearestPair pair, double reach) {
        double width = pair.width();
        DMatrixRMaj onFirst = pair.inFirst.copy();
        DMatrixRMaj onSecond = pair.inSecond.copy();
        DMatrixRMaj other = onFirst.createLike();
        normal = onFirst.createLike();
        Linalg.combine(1, pair.inSecond, -1, pair.inFirst, normal);
        Linalg.scale(1 / width, normal, normal);
        // A flat face dictates its normal, and a corner or a curve takes the one that it is offered.
        for (int round = 0; round < 3; round++) {
            support(pair.first, LEVER * reach, normal, onFirst);
            support(pair.second, -LEVER * reach, normal, onSecond);
        }
        other.setTo(normal);
        support(pair.first, LEVER * reach, other, onFirst);
        Linalg.combine(1, other, -1, normal, other);
        double error = pair.first.error() + pair.second.error();
        tilt = Linalg.norm(other) + error / (LEVER * reach);
        Linalg.combine(1, onSecond, -1, onFirst, other);
        double rounding = 4 * Math.ulp(1.0) * LEVER * reach;
        loss = (tilt * reach + Math.max(0, width - Linalg.dot(normal, other) - rounding)) / width;
    }

    /** Moves a foot to the projection of a point far out along the direction, which becomes the normal there. */
    private static void support(Projector set, double lever, DMatrixRMaj direction, DMatrixRMaj foot) {
        Linalg.combine(1, foot, lever, direction, direction);
        set.project(direction, foot);
        Linalg.combine(1, direction, -1, foot, direction);
        Linalg.scale(Math.signum(lever) / Linalg.norm(direction), direction, direction);
    }
}
