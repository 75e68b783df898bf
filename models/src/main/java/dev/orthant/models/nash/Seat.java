package dev.orthant.models.nash;

import dev.orthant.api.Shape;
import dev.orthant.api.minimize.ConstrainedMinimization;
import dev.orthant.api.minimize.Iterate;
import dev.orthant.api.problem.RunContext;
import dev.orthant.api.set.ConvexSet;
import org.ejml.data.DMatrixRMaj;

/**
 * A player's place in the profile.
 *
 * @param goal the player's aim as a function of the whole profile, whose iterates give a cost with derivatives
 * @param offset the position of the strategy's first entry
 */
public record Seat(ConstrainedMinimization goal, ConvexSet set, Shape shape, int offset) {
    /** Returns the player's cost at a copy of a profile. Whoever asks does the counting. */
    Iterate costAt(DMatrixRMaj profile) {
        return goal.iterateAt(profile, RunContext.of(0));
    }

    void extract(DMatrixRMaj profile, DMatrixRMaj strategy) {
        System.arraycopy(profile.data, offset, strategy.data, 0, shape.size());
    }

    void insert(DMatrixRMaj strategy, DMatrixRMaj profile) {
        System.arraycopy(strategy.data, 0, profile.data, offset, shape.size());
    }

    /** Copies this player's entries from one profile to another. */
    void transfer(DMatrixRMaj from, DMatrixRMaj to) {
        System.arraycopy(from.data, offset, to.data, offset, shape.size());
    }
}
