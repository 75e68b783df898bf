package dev.orthant.models.certified;

import dev.orthant.api.linalg.Dense;
import dev.orthant.api.linalg.Linalg;
import dev.orthant.api.linalg.SymmetricEigen;
import dev.orthant.api.minimize.Minimization;
import dev.orthant.api.problem.RunContext;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;

/** The step of the Riemannian staircase: from a stationary factor to a wider one that costs less. */
public final class Staircase {
    private Staircase() {}

    /** Returns the factor in its principal axes, the longest first, without those that have all but vanished. */
    public static DMatrixRMaj principal(DMatrixRMaj factor, int fewest) {
        SymmetricEigen gram = SymmetricEigen.of(Dense.transposeTimes(factor, factor));
        int last = factor.numCols - 1;
        int kept = Math.max(fewest, (int) IntStream.rangeClosed(0, last)
                .filter(j -> gram.value(j) > 1e-13 * gram.value(last))
                .count());
        return Dense.times(
                factor, Dense.entries(last + 1, kept, (i, j) -> gram.vectors().get(i, last - j)));
    }

    /**
     * Appends directions of negative curvature as new columns, as long as lowers the cost most.
     *
     * @param atRank makes the problem for a number of columns
     * @param cost what is to be beaten
     */
    public static Optional<DMatrixRMaj> climb(
            DMatrixRMaj factor,
            DMatrixRMaj directions,
            IntFunction<Minimization> atRank,
            double cost,
            RunContext context) {
        int rank = factor.numCols;
        Minimization wider = atRank.apply(rank + directions.numCols);
        DMatrixRMaj best = null;
        double least = cost - 1e-14 * Math.abs(cost);
        for (int halvings = 0; halvings < 30 && directions.numCols > 0; halvings++) {
            double length = Math.scalb(Linalg.norm(factor), -halvings);
            DMatrixRMaj trial = wider.admit(
                    "start",
                    Dense.entries(
                            factor.numRows,
                            rank + directions.numCols,
                            (i, j) -> j < rank ? factor.get(i, j) : length * directions.get(i, j - rank)));
            double found = wider.iterateAt(trial, context).cost();
            if (found < least) {
                least = found;
                best = trial;
            } else if (best != null) {
                break;
            }
        }
        return Optional.ofNullable(best);
    }
}
