package dev.orthant.models.plant;

import dev.orthant.api.linalg.Linalg;
import java.util.Locale;
import org.ejml.data.Complex_F64;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;

/** Chooses the sampling period of a simulation, as an engineer would from a device's time constants. */
public final class TimeScale {
    private static final double SHARE_OF_SLOWEST = 0.15;
    private static final double WITHOUT_CLUE = 0.25;

    private TimeScale() {}

    /** Returns a share of the slowest time constant of Ẋ = AX, to one or two digits. */
    public static double ofLinear(DMatrixRMaj a) {
        double unit = Linalg.maxAbs(a);
        var eigen = DecompositionFactory_DDRM.eig(a.numRows, false);
        if (!(unit > 0 && Double.isFinite(unit))
                || !eigen.decompose(CommonOps_DDRM.divide(a, unit, (DMatrixRMaj) null))) {
            return WITHOUT_CLUE;
        }
        double slowest = Double.POSITIVE_INFINITY;
        for (int i = 0; i < a.numRows; i++) {
            Complex_F64 value = eigen.getEigenvalue(i);
            slowest = value.getMagnitude() > 1e-14 ? Math.min(slowest, value.getMagnitude()) : slowest;
        }
        double period = SHARE_OF_SLOWEST / (unit * (Double.isFinite(slowest) ? slowest : 1));
        return Double.parseDouble(String.format(Locale.ROOT, "%.1e", period));
    }

    /** Linearises at the first state. A rate there can vanish by accident, so a slow one is believed only in part. */
    public static double ofNonlinear(Motion motion, DMatrixRMaj state, DMatrixRMaj input) {
        int n = state.numRows;
        DMatrixRMaj jacobian = new DMatrixRMaj(n, n);
        DMatrixRMaj rate = state.createLike();
        DMatrixRMaj moved = state.createLike();
        motion.rate(state, input, 0, rate);
        for (int j = 0; j < n; j++) {
            DMatrixRMaj nudged = state.copy();
            double step = 1e-6 * Math.max(1, Math.abs(state.data[j]));
            nudged.data[j] += step;
            motion.rate(nudged, input, 0, moved);
            for (int i = 0; i < n; i++) {
                jacobian.set(i, j, (moved.data[i] - rate.data[i]) / step);
            }
        }
        double period = ofLinear(jacobian);
        return period < 1e4 ? period : WITHOUT_CLUE;
    }
}
