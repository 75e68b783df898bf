package dev.orthant.api.feasibility;

import dev.orthant.api.linalg.Linalg;
import dev.orthant.api.set.LinearMinimization;
import java.util.List;
import java.util.Optional;
import org.ejml.data.DMatrixRMaj;

/**
 * The vector r = Ax − P(Ax) by which one point misses one requirement. It shows only numbers and vectors of the size of x,
 * so its rows may lie elsewhere.
 */
interface Gap {
    /** How many random products estimate a size, since A may show no entries. */
    int PROBES = 3;

    /** Writes Σ Aᵢᵀrᵢ, with the help of a buffer. */
    static void pullBack(List<? extends Gap> gaps, DMatrixRMaj term, DMatrixRMaj out) {
        gaps.get(0).pullBack(out);
        for (int k = 1; k < gaps.size(); k++) {
            gaps.get(k).pullBack(term);
            Linalg.combine(1, out, 1, term, out);
        }
    }

    /** Adds one probe's share of an estimate of sizes. */
    static void addProbe(DMatrixRMaj probe, DMatrixRMaj sizes) {
        for (int i = 0; i < sizes.getNumElements(); i++) {
            sizes.data[i] += 1.0 / PROBES * Math.abs(probe.data[i]);
        }
    }

    void measure(DMatrixRMaj x);

    /** Returns ‖r‖. */
    double length();

    double squares();

    /** Returns ‖Ax‖. */
    double imageLength();

    /** Writes Aᵀr. */
    void pullBack(DMatrixRMaj out);

    /** Returns the largest entry of Av. The gap must be measured again afterwards. */
    double largestImage(DMatrixRMaj v);

    /**
     * Returns the largest entry of r, at the x just measured, as a share of the terms that make up that entry of Ax. Terms
     * beyond the size of the data come from a far start, and count only for their rounding.
     *
     * @param floor stands in for any smaller entry of x
     */
    double share(DMatrixRMaj x, double floor, double dataSize);

    /** Writes Aᵀe, for a random error e as large as the terms that {@link #share} found behind the open entries of r. */
    void pullBackNoise(DMatrixRMaj out);

    /** Returns the distance between the set's two ends along some direction, or infinity if it has none or is one point. */
    double width();

    /** Returns how wrong r may be. */
    default double error() {
        return 0;
    }

    /** Returns the distance, or the excess of a level set's function where that is defined. */
    default double residual() {
        return length();
    }

    /** Tells whether the set holds x itself, and not an image of it. */
    default boolean isOfX() {
        return false;
    }

    default Optional<LinearMinimization> support() {
        return Optional.empty();
    }

    /** Replaces a level set, until the next measurement, by the half-space that a subgradient puts around it. */
    default void relax() {}

    default boolean isLevel() {
        return false;
    }
}
