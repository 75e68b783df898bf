package dev.orthant.api.internal;

import dev.orthant.api.linalg.Linalg;
import dev.orthant.api.problem.RunContext;
import java.util.BitSet;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.MatrixFeatures_DDRM;

/**
 * Tells a true flat, as that of max(x, 0)² left of 0, from a slope that has merely underflowed, as that of exp(−x) far out.
 * Past the edge of the first the slope jumps or grows like a power; past that of the second it stays tiny.
 */
public final class Plateau {
    private static final int STATIONS = 16;
    private static final int HALVINGS = 200;
    private static final double UNDERFLOWING = 1e-280;

    private final DMatrixRMaj point;
    private final BitSet dead = new BitSet();
    private final UnaryOperator<DMatrixRMaj> slopes;
    private final double unseen;

    /**
     * Finds the entries in which both the slope and its derivative are exactly 0.
     *
     * @param randomBend gives the derivative of the slope along a random direction
     * @param slopes gives the slope at another point, with NaN outside the domain
     * @param noise the slope that rounding can hide
     */
    public Plateau(
            DMatrixRMaj point,
            DMatrixRMaj slope,
            Supplier<DMatrixRMaj> randomBend,
            UnaryOperator<DMatrixRMaj> slopes,
            double noise) {
        this.point = point;
        this.slopes = slopes;
        this.unseen = UNDERFLOWING + noise;
        for (int i = 0; i < slope.getNumElements(); i++) {
            dead.set(i, slope.data[i] == 0);
        }
        if (!dead.isEmpty()) {
            DMatrixRMaj bend = randomBend.get();
            for (int i = dead.nextSetBit(0); i >= 0; i = dead.nextSetBit(i + 1)) {
                dead.set(i, bend.data[i] == 0);
            }
        }
    }

    /** Tells whether the slope left some entries by fading out, on the way from the start or from 0. */
    public boolean isFadedSlope(DMatrixRMaj start, RunContext context) {
        if (dead.isEmpty()) {
            return false;
        }
        if (fadesOnTheWay(start) || fadesOnTheWay(start.createLike())) {
            context.note("The slope has faded below rounding here; the optimum may lie at infinity, or far away.");
            return true;
        }
        if (dead.cardinality() == start.getNumElements()) {
            context.note("The problem is flat around this point; another start may give another answer.");
        }
        return false;
    }

    /** Takes the dead entries in stages to those of a landmark, until the slope comes alive. */
    private boolean fadesOnTheWay(DMatrixRMaj landmark) {
        DMatrixRMaj target = point.copy();
        dead.stream().forEach(i -> target.data[i] = landmark.data[i]);
        DMatrixRMaj flat = point.copy();
        DMatrixRMaj next = point.createLike();
        for (int left = STATIONS - 1; left >= 0 && !MatrixFeatures_DDRM.isEquals(flat, target); left--) {
            double share = (double) left / STATIONS;
            Linalg.combine(share, point, 1 - share, target, next);
            if (slopeAt(next) != 0) {
                return fadesAtEdge(flat, next);
            }
            flat.setTo(next);
        }
        return false;
    }

    private boolean fadesAtEdge(DMatrixRMaj flat, DMatrixRMaj sloped) {
        DMatrixRMaj middle = point.createLike();
        DMatrixRMaj gap = point.createLike();
        for (int k = 0; k < HALVINGS; k++) {
            Linalg.combine(1, sloped, -1, flat, gap);
            if (Linalg.maxAbs(gap) <= 1e-9 * Linalg.maxAbs(sloped)) {
                break;
            }
            Linalg.combine(0.5, flat, 0.5, sloped, middle);
            (slopeAt(middle) == 0 ? flat : sloped).setTo(middle);
        }
        double slope = slopeAt(sloped);
        Linalg.combine(1, sloped, 100, gap, middle);
        return slope <= unseen && slopeAt(middle) < 10 * slope;
    }

    private double slopeAt(DMatrixRMaj y) {
        DMatrixRMaj slope = slopes.apply(y);
        return dead.stream().mapToDouble(i -> Math.abs(slope.data[i])).max().orElse(0);
    }
}
