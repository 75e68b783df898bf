package dev.orthant.solvers.projection.descent;

import dev.orthant.api.minimize.Iterate;
import dev.orthant.api.problem.Problem;
import dev.orthant.api.problem.RunContext;
import java.util.Arrays;
import org.ejml.data.DMatrixRMaj;

/**
 * Barzilai-Borwein steps. A scout takes them, uphill too; a step of the run ends when the scout is lower than ever, so the
 * point shown is always the best.
 */
public final class SpectralDescent extends Descent {
    private static final int LONGEST_DETOUR = 200;

    private final SpectralStep rule;
    /** The latest costs less the scout's: differences keep digits that the costs themselves have lost. */
    private final double[] heights;

    private Iterate scout;
    private int moves;
    private boolean hasEntered;

    public SpectralDescent(Problem problem, DMatrixRMaj start, int window, RunContext context) {
        super(problem, start, context);
        this.rule = new SpectralStep(terrain, start);
        this.heights = new double[window];
        this.scout = here.copy();
    }

    @Override
    boolean advance() {
        if (!hasEntered) {
            hasEntered = true;
            if (terrain.enter(here, trial)) {
                return true;
            }
        }
        double aboveBest = 0;
        Iterate from = here;
        for (int detour = 0; detour < LONGEST_DETOUR; detour++) {
            if (!search.undercut(from, rule.next(from), highest(), trial)) {
                return false;
            }
            rule.learn(from, trial, search);
            remember(search.change());
            aboveBest += search.change();
            if (aboveBest < 0 || trial.cost() <= here.cost() + terrain.lastBits(here)) {
                return true;
            }
            from = trial;
            trial = scout;
            scout = from;
        }
        return false;
    }

    @Override
    boolean forget() {
        Arrays.fill(heights, 0);
        return rule.forget();
    }

    private double highest() {
        double highest = 0;
        for (double height : heights) {
            highest = Math.max(highest, height);
        }
        return highest;
    }

    private void remember(double change) {
        for (int k = 0; k < heights.length; k++) {
            heights[k] -= change;
        }
        moves = (moves + 1) % heights.length;
        heights[moves] = 0;
    }
}
