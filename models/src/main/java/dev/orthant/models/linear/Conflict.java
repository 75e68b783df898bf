package dev.orthant.models.linear;

import dev.orthant.api.linalg.Linalg;
import dev.orthant.api.problem.RunContext;
import dev.orthant.sets.Compromise;
import java.util.BitSet;
import java.util.Optional;
import org.ejml.data.DMatrixRMaj;

/**
 * A certificate that was found from a point, whichever solver reached it.
 *
 * @param size the largest gap of the best compromise
 * @param isBestCompromise whether the point is that compromise
 */
public record Conflict(Certificate certificate, double size, boolean isBestCompromise) {
    /**
     * Looks for a certificate where the gaps at x are stationary. They are nearly one then; the active-set method makes them
     * exact, and is not trusted further. Law: the answer depends on x alone.
     */
    public static Optional<Conflict> near(LinearSystem system, DMatrixRMaj x) {
        Misses misses = new Misses(system).at(x);
        if (misses.areRounding() || !misses.areStationary(x)) {
            return Optional.empty();
        }
        if (!system.isModerate()) {
            return Certificate.verify(system, misses.gaps)
                    .map(found -> new Conflict(found, Linalg.maxAbs(misses.gaps), true));
        }
        DMatrixRMaj gaps =
                Compromise.of(system.constraints, x, RunContext.of(0)).gaps();
        return Certificate.verify(system, gaps)
                .or(() -> ofBalancedRows(system, x))
                .map(found ->
                        new Conflict(found, Math.max(Linalg.maxAbs(gaps), Double.MIN_NORMAL), misses.match(gaps)));
    }

    /** Tries again with the rows scaled alike, and then without those whose gaps come only from rounding in the data. */
    private static Optional<Certificate> ofBalancedRows(LinearSystem system, DMatrixRMaj x) {
        Misses misses = new Misses(system);
        BitSet dropped = new BitSet();
        DMatrixRMaj point = x;
        for (int attempt = 0; attempt < 4; attempt++) {
            Compromise found = system.balancedCompromise(
                    point, row -> dropped.get(row) ? Double.POSITIVE_INFINITY : 0, RunContext.of(0));
            point = found.point();
            DMatrixRMaj weights = found.gaps();
            double largest = Linalg.maxAbs(weights);
            double[] terms = misses.at(point).terms.data;
            for (int i = 0; i < weights.numRows; i++) {
                dropped.set(
                        i, Math.abs(weights.data[i]) <= Math.max(1e-15 * terms[i] * system.balance[i], 1e-9 * largest));
                weights.data[i] *= system.balance[i];
            }
            Optional<Certificate> certificate = Certificate.verify(system, weights);
            if (certificate.isPresent() || largest == 0) {
                return certificate;
            }
        }
        return Optional.empty();
    }
}
