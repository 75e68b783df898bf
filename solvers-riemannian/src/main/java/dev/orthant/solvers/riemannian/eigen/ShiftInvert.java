package dev.orthant.solvers.riemannian.eigen;

import java.util.Arrays;
import dev.orthant.api.linalg.Cholesky;
import org.ejml.data.DMatrixRMaj;
import dev.orthant.api.linalg.Elimination;
import org.jspecify.annotations.Nullable;
import java.util.Optional;
import dev.orthant.api.problem.RunContext;
import dev.orthant.api.linalg.SparseMatrix;
/**
 * Begins with a cheaper preconditioner. If that has not finished the run soon, and a factorisation is affordable, it turns to
 * the inverse of A − σI. A factorisation that succeeds proves σ to lie beyond the spectrum.
 */
public final class ShiftInvert implements BlockPreconditioner {
    private static final double MOST_WORK = 3e10;
    private static final long MOST_ENTRIES = 30_000_000;
    private static final int MOST_FACTORINGS = 24;

    private final SparseMatrix matrix;
    private final double sign;
    private final BlockPreconditioner cheap;
    private final RunContext context;
    private @Nullable Elimination plan;
    private @Nullable Cholesky factor;
    private double shift;
    private int steps;
    private int factorings;

    public ShiftInvert(SparseMatrix matrix, double sign, BlockPreconditioner cheap, RunContext context) {
        this.matrix = matrix;
        this.sign = sign;
        this.cheap = cheap;
        this.context = context;
    }

    @Override
    public void apply(double[] values, DMatrixRMaj residuals, DMatrixRMaj scratch, DMatrixRMaj out) {
        if (++steps == (matrix.rows() < 10_000 ? 10 : 30)) {
            plan = Elimination.of(matrix, MOST_WORK, MOST_ENTRIES).orElse(null);
        }
        double spread = values[values.length - 1] - values[0] + 1e-8 * Math.abs(values[0]);
        if (plan != null && (factor == null || values[0] - shift > 20 * spread)) {
            refactor(plan, values[0], spread / 2);
        }
        if (factor == null) {
            cheap.apply(values, residuals, scratch, out);
        } else {
            factor.solve(residuals, out);
        }
    }

    private void refactor(Elimination affordable, double least, double firstMargin) {
        SparseMatrix signed = sign > 0 ? matrix : matrix.withValues(Arrays.stream(matrix.values()).map(value -> -value).toArray());
        for (double margin = firstMargin; factorings < MOST_FACTORINGS && (factor == null || least - margin > shift); margin *= 4) {
            context.checkpoint();
            factorings++;
            Optional<Cholesky> found = affordable.factor(signed, margin - least);
            if (found.isPresent()) {
                factor = found.get();
                shift = least - margin;
                return;
            }
        }
    }
}
