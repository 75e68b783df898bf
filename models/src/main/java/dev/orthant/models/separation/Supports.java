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
        DMatrixRMaj onFirst = pair.inFirst.createLike();
        DMatrixRMaj onSecond = onFirst.createLike();
        DMatrixRMaj other = onFirst.createLike();
        normal = onFirst.createLike();
        Linalg.combine(1, pair.inSecond, -1, pair.inFirst, normal);
        Linalg.scale(1 / width, normal, normal);
        // A flat face dictates its normal, and a corner or a curve takes the one that it is offered.
        support(pair.first, pair.inFirst, LEVER * reach, normal, onFirst);
        support(pair.second, pair.inSecond, -LEVER * reach, normal, onSecond);
        other.setTo(normal);
        support(pair.first, pair.inFirst, LEVER * reach, other, onFirst);
        Linalg.combine(1, other, -1, normal, other);
        double error = pair.first.error() + pair.second.error();
        tilt = Linalg.norm(other) + error / (LEVER * reach);
        Linalg.combine(1, onSecond, -1, onFirst, other);
        double rounding = 4 * Math.ulp(1.0) * LEVER * reach;
        loss = (tilt * reach + Math.max(0, width - Linalg.dot(normal, other) - rounding)) / width;
    }

    /** Projects a point far out along the direction, and turns the direction into the normal at the foot. */
    private static void support(
            Projector set, DMatrixRMaj base, double lever, DMatrixRMaj direction, DMatrixRMaj foot) {
        Linalg.combine(1, base, lever, direction, direction);
        set.project(direction, foot);
        Linalg.combine(1, direction, -1, foot, direction);
        Linalg.scale(Math.signum(lever) / Linalg.norm(direction), direction, direction);
    }
}
