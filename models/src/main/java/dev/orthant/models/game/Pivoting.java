package dev.orthant.models.game;

import dev.orthant.api.problem.RunContext;
import org.ejml.data.DMatrixRMaj;
import org.jspecify.annotations.Nullable;

/**
 * The steps of the Lemke-Howson method: each follows the path of one missing label. Their lengths vary by orders of magnitude, so
 * a long path is given up for another label, under limits that grow as in Luby's sequence.
 */
public final class Pivoting extends Search {
    /** After this many paths that rounding spoilt, exact arithmetic is worth its cost. */
    private static final int MOST_FAILURES = 3;

    /** In a constant-sum game every path is that of a parametric linear programme, and none is much shorter than another. */
    private static final int CONSTANT_SUM_ALLOWANCE = 50;

    private static final int LEAST_PIVOTS = 50;

    /** In some games every path is long. After this many, the barrier path is followed beside them. */
    private static final int PATHS_ALONE = 31;

    private final boolean isConstantSum;
    private final double[] weights;
    private final Polish polish;
    private Tableau[] tableaux;
    private @Nullable Tracing tracing;
    private int paths;
    private int failures;

    public Pivoting(Payoffs game, DMatrixRMaj start, RunContext context) {
        super(game, start, context);
        Payoffs unit = Rescaling.toUnitRange(game);
        isConstantSum = Rescaling.isConstantSum(unit);
        weights = new double[game.strategies()];
        polish = new Polish(Rescaling.aboutMedians(game), context);
        tableaux = new Tableau[] {new RoundedTableau(unit, 0), new RoundedTableau(unit, 1)};
    }

    @Override
    void advance() {
        if (paths == 0 && PureEquilibrium.find(game, weights) && offer(weights)) {
            paths++;
            return;
        }
        if (paths >= PATHS_ALONE && trace()) {
            return;
        }
        int label = paths++ % weights.length;
        long limit = Math.max(LEAST_PIVOTS, 2L * weights.length)
                * luby(paths)
                * (isConstantSum ? CONSTANT_SUM_ALLOWANCE : 1);
        boolean ended = follow(label, limit);
        tableaux[0].writeWeights(weights);
        tableaux[1].writeWeights(weights);
        if (offer(weights) || !(ended || isConstantSum)) {
            return;
        }
        polish.apply(weights);
        if (!offer(weights) && ++failures == MOST_FAILURES) {
            context.note("Rounding spoilt the pivots, so the run went on in exact arithmetic.");
            tableaux = new Tableau[] {new ExactTableau(game, 0, context), new ExactTableau(game, 1, context)};
        }
    }

    /** Takes a step along the barrier path, and tells whether that found an equilibrium. */
    private boolean trace() {
        if (tracing == null) {
            context.note(
                    "The first paths of pivots led to no equilibrium, so barrier-tracing ran beside the later ones.");
            tracing = new Tracing(game, game.evenMix(), context);
        }
        tracing.advance();
        System.arraycopy(tracing.point().data, 0, weights, 0, weights.length);
        return offer(weights);
    }

    /** Tells whether the path came to an end within the limit. */
    private boolean follow(int missing, long limit) {
        tableaux[0].reset(context.random());
        tableaux[1].reset(context.random());
        int side = missing < game.sizes[0] ? 0 : 1;
        int label = missing;
        for (long pivots = 0; pivots < limit; pivots++, side = 1 - side) {
            context.checkpoint();
            label = tableaux[side].pivot(label);
            if (label == missing || label < 0) {
                return true;
            }
        }
        return false;
    }

    /** Returns term n of 1, 1, 2, 1, 1, 2, 4, 1, ... */
    private static int luby(int n) {
        int power = Integer.highestOneBit(n);
        return n == 2 * power - 1 ? power : luby(n - power + 1);
    }
}
