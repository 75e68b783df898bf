package dev.orthant.models.game;

import dev.orthant.api.problem.Assessment;
import dev.orthant.api.problem.Judge;
import dev.orthant.api.problem.RunContext;
import dev.orthant.api.problem.Work;
import org.ejml.data.DMatrixRMaj;

/** Judges mixed strategies by their relative regrets, which no scaling or shifting of a player's payoffs changes. */
public final class RegretJudge implements Judge {
    static final double GOAL = 1e-12;
    private static final double TOLERANCE = 1e-9;

    private final Regrets regrets;
    private final RunContext context;

    public RegretJudge(Payoffs game, RunContext context) {
        this.regrets = new Regrets(game);
        this.context = context;
    }

    @Override
    public Assessment assess(DMatrixRMaj x) {
        context.count(Work.OPERATOR);
        return Assessment.of(Double.NaN, regrets.residual(x.data), TOLERANCE).withGoal(GOAL);
    }
}
