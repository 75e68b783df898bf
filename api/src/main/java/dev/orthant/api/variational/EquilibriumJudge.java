package dev.orthant.api.variational;

import dev.orthant.api.linalg.Linalg;
import dev.orthant.api.problem.Assessment;
import dev.orthant.api.problem.Judge;
import dev.orthant.api.problem.RunContext;
import dev.orthant.api.problem.Work;
import java.util.Optional;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.MatrixFeatures_DDRM;
import org.jspecify.annotations.Nullable;

/** Adds to a verdict on stationarity that no member y is found with f(x, y) below 0. */
final class EquilibriumJudge implements Judge {
    /** A solver that keeps returning to false equilibria is told so, instead of being sent away for ever. */
    private static final int MOST_REFUTATIONS = 12;

    private static final int FREE_SEARCHES = 3;

    private final Bifunction bifunction;
    private final Judge stationarity;
    private final EquilibriumProblem.Challenger challenger;
    private final RunContext context;
    private @Nullable DMatrixRMaj searchedAt;
    private Optional<DMatrixRMaj> deviation = Optional.empty();
    private double gain;
    private double leastResidual = Double.POSITIVE_INFINITY;
    private int searches;
    private int refutations;

    EquilibriumJudge(
            Bifunction bifunction, Judge stationarity, EquilibriumProblem.Challenger challenger, RunContext context) {
        this.bifunction = bifunction;
        this.stationarity = stationarity;
        this.challenger = challenger;
        this.context = context;
    }

    @Override
    public Assessment assess(DMatrixRMaj x) {
        Assessment slope = stationarity.assess(x);
        boolean isStationary = slope.meetsTolerance();
        if (!Double.isFinite(slope.residual()) || (isStationary && refutations < MOST_REFUTATIONS)) {
            return slope;
        }
        // A run asks for no refutation short of the default tolerance, so a user's looser one is guarded here.
        double shown = knownGain(x);
        boolean isWorthIt = searches < FREE_SEARCHES || slope.residual() < leastResidual / 100;
        if (shown == 0 && (isStationary || (isWorthIt && !isNearLastSearch(x)))) {
            leastResidual = Math.min(leastResidual, slope.residual());
            searches++;
            search(x);
            shown = gain;
        }
        if (shown == 0) {
            return slope;
        }
        if (isStationary) {
            context.note("This point is stationary, but no equilibrium: a deviation from it gains.");
        }
        return Assessment.of(Double.NaN, Math.max(slope.residual(), shown), 0);
    }

    @Override
    public Optional<DMatrixRMaj> refute(DMatrixRMaj x, boolean thorough) {
        search(x);
        if (deviation.isPresent()) {
            refutations++;
            searches = 0;
        }
        return deviation.map(DMatrixRMaj::copy);
    }

    private void search(DMatrixRMaj x) {
        searchedAt = x.copy();
        deviation = challenger.challenge(x, context);
        gain = deviation
                .map(y -> Math.min(Double.MAX_VALUE, -bifunction.value(x, y)))
                .filter(value -> value > 0)
                .orElse(0.0);
    }

    /** Returns what the last deviation found gains at x, unless most of that has gone; then a new search is due. */
    private double knownGain(DMatrixRMaj x) {
        if (gain == 0) {
            return 0;
        }
        context.count(Work.VALUE);
        double now = Math.min(Double.MAX_VALUE, -bifunction.value(x, deviation.orElseThrow()));
        if (now > gain / 2) {
            return now;
        }
        searchedAt = null;
        return 0;
    }

    private boolean isNearLastSearch(DMatrixRMaj x) {
        return searchedAt != null && MatrixFeatures_DDRM.isEquals(x, searchedAt, 1e-3 * Linalg.maxAbs(x));
    }
}
