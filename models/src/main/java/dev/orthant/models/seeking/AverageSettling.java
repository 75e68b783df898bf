package dev.orthant.models.seeking;

import dev.orthant.api.linalg.Linalg;
import java.util.Optional;
import org.ejml.data.DMatrixRMaj;

/**
 * The rule for noisy or drifting outputs: their means over two successive windows must agree within the noise. Where the
 * plant itself may drift, a change that has become steady counts too.
 */
record AverageSettling(double tolerance, int window, boolean drifts) implements Settling {
    @Override
    public Optional<Reading> await(Rig rig, long deadline) {
        double error = rig.datasheet().noise() / Math.sqrt(window);
        DMatrixRMaj first = rig.read();
        DMatrixRMaj before = mean(rig);
        DMatrixRMaj lastChange = null;
        while (rig.elapsed() < deadline) {
            DMatrixRMaj now = mean(rig);
            DMatrixRMaj change = Vectors.minus(now, before);
            double allowed = 4 * error + tolerance * Vectors.largestGap(now, first) + 1e-11 * Linalg.maxAbs(now);
            double size = Linalg.maxAbs(change);
            if (size <= allowed
                    || (drifts
                            && lastChange != null
                            && Vectors.largestGap(change, lastChange) <= allowed + size / 10)) {
                return Optional.of(new Reading(now, Math.max(error, size / 4)));
            }
            before = now;
            lastChange = change;
        }
        return Optional.empty();
    }

    private DMatrixRMaj mean(Rig rig) {
        DMatrixRMaj mean = new DMatrixRMaj(rig.datasheet().outputs(), 1);
        for (int k = 0; k < window; k++) {
            rig.advance(1);
            Linalg.combine(1, mean, 1.0 / window, rig.read(), mean);
        }
        return mean;
    }
}
