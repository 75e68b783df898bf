package dev.orthant.models.eigen;

import dev.orthant.api.Shape;
import dev.orthant.api.linalg.Linalg;
import dev.orthant.api.linalg.SymmetricEigen;
import dev.orthant.api.problem.Assessment;
import dev.orthant.api.problem.Judge;
import dev.orthant.api.problem.RunContext;
import dev.orthant.api.problem.Work;
import java.util.Optional;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;

/** Judges a subspace pair by pair, so that a huge eigenvalue cannot excuse a wrong small one. */
public final class EigenJudge implements Judge {
    private static final double EPSILON = Math.ulp(1.0);
    private static final double ACCURACY = 1e-8;
    private static final int ROUTINE_PRODUCTS = 8;
    /** The multiplications that a thorough search may spend, if that buys more than its least number of products. */
    private static final long THOROUGH_WORK = 2_000_000_000L;

    private static final int FEWEST_THOROUGH_PRODUCTS = 500;

    private final SymmetricMatrix matrix;
    private final double sign;
    private final RunContext context;
    private final DMatrixRMaj residuals;

    public EigenJudge(SymmetricMatrix matrix, Shape shape, double sign, RunContext context) {
        this.matrix = matrix;
        this.sign = sign;
        this.context = context;
        this.residuals = shape.zeros();
    }

    @Override
    public Assessment assess(DMatrixRMaj x) {
        int count = x.numCols;
        SymmetricEigen pairs = findResiduals(x);
        double cost = 0;
        for (int j = 0; j < count; j++) {
            cost += pairs.value(j);
        }
        double norm = Linalg.norm(residuals);
        if (norm == 0 || !Double.isFinite(norm)) {
            return Assessment.of(cost, 2 * norm, 0);
        }
        DMatrixRMaj shares = new DMatrixRMaj(count, count);
        CommonOps_DDRM.divide(residuals, norm);
        Linalg.multiplyTransA(residuals, residuals, shares);
        double rounding = EPSILON * matrix.termSize(x);
        double last = pairs.value(count - 1);
        double tolerance = Double.POSITIVE_INFINITY;
        double goal = Double.POSITIVE_INFINITY;
        for (int j = 0; j < count; j++) {
            // A pair's error is its residual over its gap to the unwanted eigenvalues, which begin beyond the last.
            double size = Math.max(Math.min(Math.abs(last), matrix.spread()), last - pairs.value(j));
            double share = Math.sqrt(shares.get(j, j));
            double allowed = Math.max(ACCURACY * size, 100 * rounding);
            if (share * norm > allowed && liesInStiffRows(j, norm, allowed, size)) {
                allowed = 2 * share * norm;
            }
            tolerance = Math.min(tolerance, 2 * allowed / share);
            goal = Math.min(goal, 2 * Math.max(ACCURACY / 10 * size, 4 * rounding) / share);
        }
        return Assessment.of(cost, 2 * norm, tolerance).withGoal(goal);
    }

    /**
     * Tells whether a pair's excess residual lies in rows so large that it stands for no more than rounding in the vector, and
     * for no change in the eigenvalue. The buffer holds the residuals over their norm.
     */
    private boolean liesInStiffRows(int pair, double norm, double allowed, double size) {
        double squares = 0;
        for (int i = 0; i < residuals.numRows && squares <= 1; i++) {
            double row = matrix.rowSum(i);
            double harmless = Math.min(16 * EPSILON * row, 10 * ACCURACY * Math.sqrt(size) * Math.sqrt(row));
            double share = residuals.unsafe_get(i, pair) * norm / Math.max(allowed, harmless);
            squares += share * share;
        }
        return squares <= 1;
    }

    @Override
    public Optional<DMatrixRMaj> refute(DMatrixRMaj x, boolean thorough) {
        int count = x.numCols;
        if (count == x.numRows || matrix.spread() == 0) {
            return Optional.empty();
        }
        SymmetricEigen pairs = findResiduals(x);
        double last = pairs.value(count - 1);
        double margin = 1e-9 * Math.min(Math.abs(last), matrix.spread()) + 100 * EPSILON * matrix.termSize(x);
        long affordable = THOROUGH_WORK / (matrix.entries() + 10L * x.getNumElements());
        long products =
                thorough ? Math.max(FEWEST_THOROUGH_PRODUCTS, Math.min(20L * x.numRows, affordable)) : ROUTINE_PRODUCTS;
        var search = new OutsideSearch(matrix, sign, x, context);
        Optional<DMatrixRMaj> missed = search.findBelow(last - margin, products);
        if (missed.isEmpty()) {
            if (thorough && !search.isConclusive()) {
                context.note(
                        "The search for a more extreme eigenvalue was cut short; a random start would rule one out.");
            }
            return Optional.empty();
        }
        DMatrixRMaj better = x.createLike();
        Linalg.multiply(x, pairs.vectors(), better);
        CommonOps_DDRM.insert(missed.get(), better, 0, count - 1);
        return Optional.of(better);
    }

    /** Leaves AV − VΛ, for the Ritz vectors V, in the buffer. */
    private SymmetricEigen findResiduals(DMatrixRMaj x) {
        context.count(Work.OPERATOR);
        SymmetricEigen pairs = matrix.ritzPairs(sign, x, residuals);
        DMatrixRMaj scaled = pairs.vectors().copy();
        for (int k = 0; k < scaled.getNumElements(); k++) {
            scaled.data[k] *= sign * pairs.value(k % x.numCols);
        }
        Linalg.multiply(residuals, pairs.vectors(), residuals);
        Linalg.multiply(-1, x, scaled, 1, residuals);
        return pairs;
    }
}
