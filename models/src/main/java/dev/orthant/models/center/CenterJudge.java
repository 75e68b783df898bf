package dev.orthant.models.center;

import dev.orthant.api.problem.Assessment;
import dev.orthant.api.problem.Judge;
import dev.orthant.api.problem.RunContext;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.ejml.data.DMatrixRMaj;

/**
 * Sharpens the general judge with the size of the points' pulls. Against it, a tight cluster is still resolved, and a median
 * that is a whole segment is recognised although the cost is flat there.
 */
public final class CenterJudge implements Judge {
    private static final double EPSILON = Math.ulp(1.0);

    private final DistanceSum sum;
    private final Judge general;
    private final RunContext context;

    public CenterJudge(DistanceSum sum, Judge general, RunContext context) {
        this.sum = sum;
        this.general = general;
        this.context = context;
    }

    @Override
    public Assessment assess(DMatrixRMaj x) {
        Assessment local = general.assess(x);
        double weight = sum.points().totalWeight();
        double pull = sum.pull(local.cost());
        double stiffness = sum.squared() ? 2 * weight : weight * (weight / local.cost());
        double rounding = EPSILON
                * (16 * pull
                        + 2
                                * stiffness
                                * sum.ruler().size(sum.points().manifold().at(x)));
        if (!sum.squared()) {
            // Between points a few ulps apart, rounding must not excuse a pull that does not balance.
            rounding = Math.min(rounding, 1e-3 * weight);
        }
        return Assessment.of(
                        local.cost(), local.residual(), Math.max(rounding, Math.min(local.tolerance(), 1e-6 * pull)))
                .withGoal(Math.max(rounding, Math.min(local.goal(), 1e-9 * pull)));
    }

    @Override
    public Optional<DMatrixRMaj> refute(DMatrixRMaj x, boolean thorough) {
        Optional<DMatrixRMaj> nearby = general.refute(x, thorough);
        if (nearby.isPresent() || !thorough) {
            return nearby;
        }
        List<DMatrixRMaj> candidates = new ArrayList<>(List.of(x));
        sum.points().average().ifPresent(candidates::add);
        candidates.addAll(sum.points().some());
        DMatrixRMaj best = sum.lowest(candidates, context);
        return best == x ? Optional.empty() : Optional.of(best.copy());
    }
}
