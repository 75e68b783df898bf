package dev.orthant.models.linear;

import dev.orthant.api.linalg.Linalg;
import dev.orthant.api.linalg.SparseMatrix;
import dev.orthant.api.problem.Assessment;
import dev.orthant.api.problem.Judge;
import dev.orthant.api.problem.RunContext;
import dev.orthant.api.problem.Work;
import java.util.Optional;
import org.ejml.data.DMatrixRMaj;

/** Judges weights y by Aᵀy = a and y ≥ 0 or, once they lead to a separator x, that by Ax ≥ 0 and ⟨a, x⟩ &lt; 0. */
public final class FarkasJudge implements Judge {
    private final LinearSystem system;
    private final RunContext context;
    private final Misses misses;

    /** Takes the system Aᵀy = a, y ≥ 0. */
    public FarkasJudge(LinearSystem system, RunContext context) {
        this.system = system;
        this.context = context;
        this.misses = new Misses(system);
    }

    /** Returns the separator to which y leads, if any. A certificate of the system is one, up to its length. */
    public static Optional<DMatrixRMaj> separator(LinearSystem system, DMatrixRMaj y) {
        return Conflict.near(system, y).map(FarkasJudge::separator);
    }

    private static DMatrixRMaj separator(Conflict conflict) {
        DMatrixRMaj x = conflict.certificate().weights();
        Linalg.scale(conflict.size(), x, x);
        return x;
    }

    @Override
    public Assessment assess(DMatrixRMaj y) {
        context.count(Work.OPERATOR);
        Assessment asCombination = misses.at(y).assessment();
        return misses.conflict(y)
                .map(conflict -> asSeparator(separator(conflict)))
                .orElse(asCombination);
    }

    /** Measures the largest distance of x from a half-space ⟨row, x⟩ ≥ 0. */
    private Assessment asSeparator(DMatrixRMaj x) {
        SparseMatrix rows = system.transpose;
        double residual = 0;
        for (int i = 0; i < rows.rows(); i++) {
            double product = 0;
            double length = 0;
            for (int k = rows.rowStarts()[i]; k < rows.rowStarts()[i + 1]; k++) {
                product += rows.values()[k] * x.data[rows.columnIndices()[k]];
                length = Math.hypot(length, rows.values()[k]);
            }
            residual = Math.max(residual, product >= 0 ? 0 : -product / length);
        }
        return Assessment.of(Double.NaN, residual, Misses.ROUNDING * Linalg.norm(x));
    }
}
