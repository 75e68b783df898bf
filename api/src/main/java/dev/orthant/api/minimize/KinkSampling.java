package dev.orthant.api.minimize;

import dev.orthant.api.linalg.Linalg;
import dev.orthant.api.minimize.Neighbourhood.Sample;
import java.util.ArrayList;
import java.util.List;
import org.ejml.data.DMatrixRMaj;

/**
 * Looks for the shortest subgradient at a kink. Each gradient is sampled where the shortest vector so far says that the
 * cost falls, so it either shortens that vector or confirms the descent.
 */
final class KinkSampling {
    private static final double EPSILON = Math.ulp(1.0);
    private static final int MOST_MISSES = 6;
    private static final int WITNESSES = 24;
    private static final double MOST_ENTRIES = 4e6;

    private final Neighbourhood box;
    private final int size;
    private final List<Sample> recent = new ArrayList<>();
    private final DMatrixRMaj shortest;
    private final DMatrixRMaj largest;
    private final GradientHull<Sample> hull;
    private double rise;
    private boolean isConcave;

    /** Begins with two valid samples, of which one at least has a slope. */
    KinkSampling(Neighbourhood box, Sample first, Sample second) {
        this.box = box;
        this.size = first.slope().getNumElements();
        this.shortest = first.slope().createLike();
        this.largest = first.slope().createLike();
        this.hull = new GradientHull<>(size, Math.max(Linalg.norm(first.slope()), Linalg.norm(second.slope())));
        offer(first);
        offer(second);
    }

    /** Samples until 0 is in the hull, which it tells, or until the cost is seen to fall along the shortest vector. */
    boolean surroundsZero() {
        int misses = 0;
        for (int k = 0; !isZero(); k++) {
            boolean isSpent = k > 200 + 30L * size || (double) hull.members().size() * size > MOST_ENTRIES;
            if (misses > MOST_MISSES || isSpent) {
                return false;
            }
            // A little chance keeps a sample off the kinks themselves; more of it finds pieces that lie to the side.
            DMatrixRMaj offset = box.randomOffset();
            double chance = misses == 0 && !box.isValuesOnly() ? 0.01 : 0.5;
            Linalg.combine(chance, offset, -1 / Linalg.maxAbs(shortest), shortest, offset);
            double before = Linalg.norm(shortest);
            boolean helps = offer(box.sample(offset)) && Linalg.norm(shortest) < (1 - 1e-9) * before;
            misses = helps ? 0 : misses + 1;
        }
        return true;
    }

    /** Samples at random, and tells whether any two samples contradict a convex cost. */
    boolean showsConcaveKink() {
        for (int k = 0; k < WITNESSES; k++) {
            Sample sample = box.sample(box.randomOffset());
            if (sample.isValid()) {
                witness(sample);
            }
        }
        return isConcave;
    }

    /** Tells whether the pieces in the hull meet so near the centre that the cost is right to eleven digits of its range. */
    boolean meetsAtCentre() {
        double[] weights = hull.weights();
        double gap = 0;
        for (int j = 0; j < weights.length; j++) {
            Sample member = hull.members().get(j);
            gap += weights[j] * (box.centre().cost() - member.cost() + box.change(member.slope(), member.offset()));
        }
        return gap <= 1e-11 / box.share() * Linalg.norm(largest) + 4 * box.valueNoise(largest);
    }

    List<Sample> recent() {
        return recent;
    }

    GradientHull<Sample> hull() {
        return hull;
    }

    DMatrixRMaj shortest() {
        return shortest;
    }

    /** Returns the largest magnitude that each entry of the slope has had. */
    DMatrixRMaj largest() {
        return largest;
    }

    /** Returns how much the cost varies within the box, with its rounding. */
    double variation() {
        return rise + box.valueNoise(largest);
    }

    /** Returns the length below which a combination of slopes is rounding. */
    double noise() {
        return 64 * EPSILON * Linalg.norm(largest) + Math.sqrt(size) * box.slopeNoise(largest);
    }

    /** Each entry must cancel as well, so that a steep kink cannot excuse a gentle slope in another variable. */
    private boolean isZero() {
        for (int i = 0; i < size; i++) {
            double share = Math.max(1e-6 * largest.data[i], box.slopeNoise(largest));
            if (Math.abs(shortest.data[i]) > share && largest.data[i] > 0) {
                return false;
            }
        }
        return Linalg.norm(shortest) <= noise();
    }

    private boolean offer(Sample sample) {
        if (!sample.isValid()) {
            return false;
        }
        witness(sample);
        boolean helps = hull.offer(sample, sample.slope());
        hull.shortest(shortest);
        return helps;
    }

    private void witness(Sample sample) {
        for (int i = 0; i < size; i++) {
            largest.data[i] = Math.max(largest.data[i], Math.abs(sample.slope().data[i]));
        }
        rise = Math.max(rise, Math.abs(sample.cost() - box.centre().cost()));
        // Smooth pieces may be concave too, but within the box they bend far less than this.
        double slack = 100 * box.share() * Linalg.norm(largest) * Math.sqrt(size) + 4 * Math.sqrt(size) * noise();
        double valueSlack = slack + 16 * box.valueNoise(largest);
        DMatrixRMaj gap = shortest.createLike();
        for (Sample other : recent) {
            Linalg.combine(1, sample.offset(), -1, other.offset(), gap);
            double least = box.change(other.slope(), gap);
            double most = box.change(sample.slope(), gap);
            double actual = sample.cost() - other.cost();
            isConcave |= most < least - slack || actual < least - valueSlack || actual > most + valueSlack;
        }
        if (recent.size() == WITNESSES) {
            recent.remove(0);
        }
        recent.add(sample);
    }
}
