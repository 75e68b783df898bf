package dev.orthant.models.seeking;

import dev.orthant.api.control.Measured;
import dev.orthant.api.function.Evaluation;
import dev.orthant.api.function.Objective;
import dev.orthant.api.linalg.Linalg;
import dev.orthant.models.seeking.Laboratory.Slope;
import dev.orthant.models.seeking.Laboratory.Value;
import java.nio.DoubleBuffer;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.jspecify.annotations.Nullable;

/** The plant's cost as solvers see it, with a log from which the judge can read without spending plant time. */
final class MeasuredCost implements Objective, Measured {
    private static final int REMEMBERED = 2048;

    private final Laboratory laboratory;
    private final Fold fold;
    private final Protocol protocol;
    private final Map<DoubleBuffer, Measurement> log = new LinkedHashMap<>(16, 0.75f, true);
    private @Nullable Measurement unclaimed;
    private @Nullable Value latestValue;
    private @Nullable Slope latestSlope;

    /** What is known at one point. Each part is measured when it is first wanted. */
    final class Measurement implements Evaluation {
        private final DMatrixRMaj point;
        private @Nullable Value value;
        private @Nullable Slope slope;

        private Measurement(DMatrixRMaj point) {
            this.point = point.copy();
        }

        @Override
        public double value() {
            return steady().cost();
        }

        @Override
        public void gradient(DMatrixRMaj out) {
            CommonOps_DDRM.elementMult(slope().gradient(), fold.slopes(point), out);
        }

        Value steady() {
            if (value == null) {
                value = laboratory.value(fold.input(point));
                latestValue = value;
                log.put(keyOf(point), this);
                if (log.size() > REMEMBERED) {
                    log.remove(log.keySet().iterator().next());
                }
            }
            return value;
        }

        /** Returns the gradient here, or failing that the last one measured anywhere. */
        Slope nearestSlope() {
            return slope == null && latestSlope != null ? latestSlope : slope();
        }

        boolean hasSlope() {
            return slope != null;
        }

        private Slope slope() {
            if (slope == null) {
                slope = laboratory.slope(steady());
                latestSlope = slope;
            }
            return slope;
        }
    }

    MeasuredCost(Laboratory laboratory, Protocol protocol) {
        this.laboratory = laboratory;
        this.fold = new Fold(laboratory.rig().datasheet());
        this.protocol = protocol;
    }

    /** A steady plant is not asked twice about one point. */
    @Override
    public Evaluation at(DMatrixRMaj x) {
        Measurement known = log.get(keyOf(x));
        boolean isFresh = Objects.equals(known, unclaimed) || !(drifts() || isRough());
        unclaimed = null;
        return known != null && isFresh ? known : new Measurement(x);
    }

    /** Returns what was measured at x. Nothing has been at the start: that is measured now, and handed to the solver. */
    Measurement logged(DMatrixRMaj x) {
        Measurement known = log.get(keyOf(x));
        if (known == null) {
            known = new Measurement(x);
            unclaimed = known;
        }
        return known;
    }

    @Override
    public int order() {
        return 1;
    }

    @Override
    public double noise() {
        return latestValue == null ? 0 : laboratory.noise(latestValue);
    }

    @Override
    public boolean drifts() {
        return protocol.drifts();
    }

    @Override
    public double resolution() {
        if (latestSlope == null) {
            return 0;
        }
        double amplitude = Linalg.norm(laboratory.amplitudes(latestSlope.at().input()));
        if (laboratory.rig().datasheet().noise() > 0) {
            return amplitude / 30;
        }
        double visible = 3
                * latestSlope.at().reading().error()
                / Linalg.norm(latestSlope.gains().slopes());
        return Math.max(1e-6 * amplitude, visible < amplitude / 30 ? visible : amplitude / 30);
    }

    private boolean isRough() {
        return protocol.isRough(laboratory.rig().datasheet());
    }

    private static DoubleBuffer keyOf(DMatrixRMaj point) {
        return DoubleBuffer.wrap(Arrays.copyOf(point.data, point.getNumElements()));
    }
}
