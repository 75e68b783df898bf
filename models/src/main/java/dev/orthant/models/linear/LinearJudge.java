package dev.orthant.models.linear;

import dev.orthant.api.problem.Assessment;
import dev.orthant.api.problem.Judge;
import dev.orthant.api.problem.RunContext;
import dev.orthant.api.problem.Work;
import org.ejml.data.DMatrixRMaj;

/** Judges a point by its misses, and calls the constraints infeasible only with a verified certificate. */
public final class LinearJudge implements Judge {

    private final RunContext context;
    private final Misses misses;

    public LinearJudge(LinearSystem system, RunContext context) {

        this.context = context;
        this.misses = new Misses(system);
    }

    @Override
    public boolean mayDisprove() {
        return true;
    }

    @Override
    public Assessment assess(DMatrixRMaj x) {
        context.count(Work.OPERATOR);
        Assessment measured = misses.at(x).assessment();
        return misses.conflict(x)
                .map(found -> Assessment.of(Double.NaN, measured.residual(), 0)
                        .infeasible(
                                "No point meets the constraints: the certificate proves it.", found.isBestCompromise()))
                .orElse(measured);
    }
}
