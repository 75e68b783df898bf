package dev.orthant.models.seeking;

import dev.orthant.api.linalg.Linalg;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.factory.LinearSolverFactory_DDRM;

/**
 * The limit of equally spaced outputs, by minimal polynomial extrapolation. Their changes are fitted by a linear recurrence,
 * whose future is summed.
 *
 * <p>Law: it is exact for a stable linear plant with as many modes as the order. A recurrence that does not decay gives
 * nothing, so the equilibrium of an unstable plant is never taken for its steady state.
 */
final class Extrapolation {
    private static final double SLOWEST_DECAY = 1 - 1e-7;

    private Extrapolation() {}

    /** Returns the limit by a recurrence of this order; the outputs are weighed in the units given. */
    static Optional<DMatrixRMaj> limit(List<DMatrixRMaj> record, int order, DMatrixRMaj units) {
        int last = record.size() - 1;
        int outputs = units.numRows;
        if (order == 0) {
            return Optional.of(record.get(last));
        }
        int shifts = Math.min(order, last - order);
        if (shifts * outputs < order) {
            return Optional.empty();
        }
        DMatrixRMaj past = new DMatrixRMaj(shifts * outputs, order);
        DMatrixRMaj next = new DMatrixRMaj(shifts * outputs, 1);
        for (int row = 0; row < next.numRows; row++) {
            int i = row % outputs;
            int end = last - row / outputs;
            next.data[row] = change(record, end, i) / units.data[i];
            for (int lag = 1; lag <= order; lag++) {
                past.set(row, lag - 1, change(record, end - lag, i) / units.data[i]);
            }
        }
        var solver = LinearSolverFactory_DDRM.leastSquares(past.numRows, order);
        DMatrixRMaj weights = new DMatrixRMaj(order, 1);
        if (!solver.setA(past)) {
            return Optional.empty();
        }
        solver.solve(next, weights);
        return decays(weights.data.clone()) ? Optional.of(sum(record, weights.data)) : Optional.empty();
    }

    private static double change(List<DMatrixRMaj> record, int end, int output) {
        return record.get(end).data[output] - record.get(end - 1).data[output];
    }

    /** The distance from the limit obeys the same recurrence as the changes. */
    private static DMatrixRMaj sum(List<DMatrixRMaj> record, double[] weights) {
        DMatrixRMaj now = record.get(record.size() - 1);
        double rest = 1 - Arrays.stream(weights).sum();
        DMatrixRMaj toCome = now.createLike();
        for (int lag = 1; lag <= weights.length; lag++) {
            DMatrixRMaj since = Vectors.minus(now, record.get(record.size() - 1 - lag));
            Linalg.combine(1, toCome, weights[lag - 1] / rest, since, toCome);
        }
        return CommonOps_DDRM.add(now, toCome, null);
    }

    /** The Schur-Cohn test: every root is inside the unit circle if every reflection coefficient is. */
    private static boolean decays(double[] weights) {
        for (int order = weights.length; order > 0; order--) {
            double reflection = weights[order - 1];
            if (!(Math.abs(reflection) < SLOWEST_DECAY)) {
                return false;
            }
            double[] higher = weights.clone();
            for (int j = 0; j < order - 1; j++) {
                weights[j] = (higher[j] + reflection * higher[order - 2 - j]) / (1 - reflection * reflection);
            }
        }
        return true;
    }
}
