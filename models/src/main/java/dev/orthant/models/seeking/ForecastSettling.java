package dev.orthant.models.seeking;

import dev.orthant.api.linalg.Linalg;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;

/**
 * Counts a value as soon as it can be foretold: three successive forecasts of the steady output must agree, to a share of
 * how far the output has moved. Short steps thus get exact values, and no step waits for the plant to arrive.
 *
 * <p>Whenever the record is full, every second sample goes and the sampling slows, so any slower mode comes into view.
 */
record ForecastSettling(double tolerance, int dwell) implements Settling {
    private static final int HIGHEST_ORDER = 8;
    private static final int CAPACITY = 25;
    private static final int AGREEING = 3;
    private static final double ROUNDING = 1e-11;

    @Override
    public Optional<Reading> await(Rig rig, long deadline) {
        long earliest = rig.elapsed() + dwell;
        DMatrixRMaj first = rig.read();
        List<DMatrixRMaj> record = new ArrayList<>(List.of(first));
        DMatrixRMaj swing = first.createLike();
        DMatrixRMaj allowed = first.createLike();
        for (int stride = 1; rig.elapsed() < deadline; ) {
            rig.advance((int) Math.min(stride, deadline - rig.elapsed()));
            DMatrixRMaj now = rig.read();
            record.add(now);
            double least = 1e-3 * ROUNDING * Math.max(Linalg.maxAbs(first), Linalg.maxAbs(now)) + Double.MIN_NORMAL;
            for (int i = 0; i < now.numRows; i++) {
                swing.data[i] = Math.max(swing.data[i], Math.abs(now.data[i] - first.data[i]));
                allowed.data[i] = tolerance * swing.data[i] + ROUNDING * Math.abs(now.data[i]) + least;
            }
            for (int order = 0;
                    order <= HIGHEST_ORDER && rig.elapsed() >= earliest && rig.elapsed() < deadline;
                    order++) {
                Optional<Reading> reading = agreed(record, order, allowed);
                if (reading.isPresent()) {
                    return reading;
                }
            }
            if (record.size() == CAPACITY) {
                for (int k = CAPACITY - 2; k > 0; k -= 2) {
                    record.remove(k);
                }
                stride *= 2;
            }
        }
        return Optional.empty();
    }

    private static Optional<Reading> agreed(List<DMatrixRMaj> record, int order, DMatrixRMaj allowed) {
        Optional<DMatrixRMaj> latest = Extrapolation.limit(record, order, allowed);
        double spread = 0;
        for (int back = 1; back < AGREEING; back++) {
            Optional<DMatrixRMaj> earlier = latest.isEmpty() || back >= record.size()
                    ? Optional.empty()
                    : Extrapolation.limit(record.subList(0, record.size() - back), order, allowed);
            if (earlier.isEmpty()) {
                return Optional.empty();
            }
            DMatrixRMaj gap = Vectors.minus(latest.get(), earlier.get());
            spread = Math.max(spread, Linalg.maxAbs(gap));
            CommonOps_DDRM.elementDiv(gap, allowed);
            if (!(Linalg.maxAbs(gap) <= 1)) {
                return Optional.empty();
            }
        }
        return Optional.of(new Reading(latest.orElseThrow(), spread + 10 * Math.ulp(Linalg.maxAbs(record.get(0)))));
    }
}
