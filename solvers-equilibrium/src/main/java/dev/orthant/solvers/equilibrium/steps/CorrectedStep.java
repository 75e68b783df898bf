package dev.orthant.solvers.equilibrium.steps;

import dev.orthant.api.linalg.Linalg;
import dev.orthant.api.variational.OperatorAt;
import java.util.function.BooleanSupplier;
import org.ejml.data.DMatrixRMaj;
import org.jspecify.annotations.Nullable;

/** A forward step to y, corrected by F(y): the step of the extragradient method, or of Tseng's. */
public final class CorrectedStep implements BooleanSupplier {
    private static final int MOST_RETREATS = 40;

    private final Walk walk;
    private final ForwardStep forward;
    private final boolean isFixed;
    private final boolean isTseng;
    private final DMatrixRMaj corrected;

    private CorrectedStep(Walk walk, @Nullable Double fixed, boolean isTseng) {
        this.walk = walk;
        this.forward = new ForwardStep(walk, fixed, ForwardStep.Rule.LIPSCHITZ);
        this.isFixed = fixed != null;
        this.isTseng = isTseng;
        this.corrected = walk.x().createLike();
    }

    public static CorrectedStep extragradient(Walk walk, @Nullable Double fixed) {
        return new CorrectedStep(walk, fixed, false);
    }

    public static CorrectedStep tseng(Walk walk, @Nullable Double fixed) {
        return new CorrectedStep(walk, fixed, true);
    }

    /** Takes a step, and tells whether the point has moved. */
    @Override
    public boolean getAsBoolean() {
        for (int k = 0; k < MOST_RETREATS && forward.search(); k++) {
            correct(forward.length());
            if (isFixed || walk.isTrialFinite()) {
                return walk.accept();
            }
            forward.retreat();
        }
        return false;
    }

    private void correct(double t) {
        OperatorAt y = walk.trial();
        if (!isTseng) {
            walk.tryProjected(walk.x(), -t, y.value());
            return;
        }
        Linalg.combine(1, y.value(), -1, walk.value(), corrected);
        Linalg.combine(1, y.point(), -t, corrected, corrected);
        y.moveTo(corrected);
        if (!isFixed && (walk.bounds() != null || !walk.isTrialFinite())) {
            walk.projector().project(corrected, corrected);
            y.moveTo(corrected);
        }
    }
}
