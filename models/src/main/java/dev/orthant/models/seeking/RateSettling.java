package dev.orthant.models.seeking;

import java.util.Optional;
import org.ejml.data.DMatrixRMaj;

/** The published rules: a rate, of the state or of the cost, must stay within ε throughout a dwell window. */
record RateSettling(Rate rate, double tolerance, int dwell) implements Settling {
    /** The rate at a sample, given the output there and one period earlier. */
    interface Rate {
        double at(Rig rig, DMatrixRMaj before, DMatrixRMaj now);
    }

    /** A time constant is taken to be this many periods, to tell from the last change how much is still to come. */
    private static final int PERIODS_TO_COME = 10;

    static Rate ofState() {
        return (rig, before, now) -> rig.stateRate();
    }

    /** Both outputs are priced at one time, so that a drifting cost does not pass for a moving plant. */
    static Rate ofCost(OutputCost cost) {
        return (rig, before, now) -> Math.abs(cost.value(now, rig.time()) - cost.value(before, rig.time()))
                / rig.datasheet().period();
    }

    @Override
    public Optional<Reading> await(Rig rig, long deadline) {
        DMatrixRMaj before = rig.read();
        int calm = 0;
        while (rig.elapsed() < deadline) {
            rig.advance(1);
            DMatrixRMaj now = rig.read();
            calm = rate.at(rig, before, now) <= tolerance ? calm + 1 : 0;
            if (calm >= Math.max(1, dwell)) {
                double error = PERIODS_TO_COME * Vectors.largestGap(before, now)
                        + rig.datasheet().noise();
                return Optional.of(new Reading(now, error));
            }
            before = now;
        }
        return Optional.empty();
    }
}
