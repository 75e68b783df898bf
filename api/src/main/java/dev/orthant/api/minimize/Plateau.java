package dev.orthant.api.minimize;

import dev.orthant.api.InvalidInputException;
import dev.orthant.api.linalg.Linalg;
import java.util.BitSet;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.MatrixFeatures_DDRM;

/**
 * Tells a true flat, as that of max(x, 0)² left of 0, from a slope that has merely underflowed, as that of exp(−x) far out.
 * Past the edge of the first the slope jumps or grows like a power; past that of the second it stays tiny.
 */
final class Plateau {
    private static final int STATIONS = 16;
    private static final int HALVINGS = 200;
    private static final double UNDERFLOWING = 1e-280;

    private final Iterate here;
    private final Iterate probe;

    Plateau(Iterate here, Iterate probe) {
        this.here = here;
        this.probe = probe;
    }

    /** Tells whether the cost stopped depending on some entries by fading out, on the way from the start or from 0. */
    boolean isFadedSlope(DMatrixRMaj start) {
        BitSet dead = deadEntries();
        if (dead.isEmpty()) {
            return false;
        }
        if (fadesOnTheWay(dead, start) || fadesOnTheWay(dead, start.createLike())) {
            here.context()
                    .note("The slope has faded below rounding here; the optimum may lie at infinity, or far away.");
            return true;
        }
        if (dead.cardinality() == start.getNumElements()) {
            here.context().note("The cost is flat around this point; another start may give another answer.");
        }
        return false;
    }

    /** Returns the entries in which both the gradient and the Hessian are exactly 0. */
    private BitSet deadEntries() {
        BitSet dead = new BitSet();
        DMatrixRMaj gradient = here.gradient();
        for (int i = 0; i < gradient.getNumElements(); i++) {
            dead.set(i, gradient.data[i] == 0);
        }
        if (!dead.isEmpty()) {
            DMatrixRMaj product = here.newVector();
            here.hessian(here.randomVector(), product);
            for (int i = dead.nextSetBit(0); i >= 0; i = dead.nextSetBit(i + 1)) {
                dead.set(i, product.data[i] == 0);
            }
        }
        return dead;
    }

    /** Takes the dead entries in stages to those of a landmark, until the slope comes alive. */
    private boolean fadesOnTheWay(BitSet dead, DMatrixRMaj landmark) {
        DMatrixRMaj target = here.point().copy();
        dead.stream().forEach(i -> target.data[i] = landmark.data[i]);
        DMatrixRMaj flat = here.point().copy();
        DMatrixRMaj next = here.newVector();
        for (int left = STATIONS - 1; left >= 0 && !MatrixFeatures_DDRM.isEquals(flat, target); left--) {
            double share = (double) left / STATIONS;
            Linalg.combine(share, here.point(), 1 - share, target, next);
            if (slopeAt(dead, next) != 0) {
                return fadesAtEdge(dead, flat, next);
            }
            flat.setTo(next);
        }
        return false;
    }

    private boolean fadesAtEdge(BitSet dead, DMatrixRMaj flat, DMatrixRMaj sloped) {
        DMatrixRMaj middle = here.newVector();
        DMatrixRMaj gap = here.newVector();
        for (int k = 0; k < HALVINGS; k++) {
            Linalg.combine(1, sloped, -1, flat, gap);
            if (Linalg.maxAbs(gap) <= 1e-9 * Linalg.maxAbs(sloped)) {
                break;
            }
            Linalg.combine(0.5, flat, 0.5, sloped, middle);
            (slopeAt(dead, middle) == 0 ? flat : sloped).setTo(middle);
        }
        double slope = slopeAt(dead, sloped);
        double unseen = UNDERFLOWING + 1e-14 * Math.abs(here.cost()) + 10 * here.gradientError();
        Linalg.combine(1, sloped, 100, gap, middle);
        return slope <= unseen && slopeAt(dead, middle) < 10 * slope;
    }

    /** Returns the largest slope in the dead entries, or NaN outside the domain. */
    private double slopeAt(BitSet dead, DMatrixRMaj y) {
        DMatrixRMaj onManifold = here.newVector();
        try {
            here.problem().manifold().nearest(y, onManifold);
        } catch (InvalidInputException noSuchPoint) {
            return Double.NaN;
        }
        probe.moveTo(onManifold);
        if (!Double.isFinite(probe.cost())) {
            return Double.NaN;
        }
        if (new GradientNoise(probe).isLeftByProjection()) {
            return 0;
        }
        return dead.stream()
                .mapToDouble(i -> Math.abs(probe.gradient().data[i]))
                .max()
                .orElse(0);
    }
}
