package dev.orthant.models.linear;

import dev.orthant.api.linalg.Linalg;
import dev.orthant.api.linalg.SparseMatrix;
import dev.orthant.api.problem.Assessment;
import java.util.Optional;
import org.ejml.data.DMatrixRMaj;

/** By how much one point misses each constraint, computed without cancellation. */
public final class Misses {
    /** A miss passes if it is this share of the terms of its row. */
    static final double ACCURACY = 1e-9;
    /** At this share a miss is put down to rounding in the data. */
    static final double ROUNDING = 1e-12;

    final LinearSystem system;
    /** Ax less its projection on the rows' bounds. */
    final DMatrixRMaj gaps;
    /** By row, the sum of the magnitudes of its terms. */
    final DMatrixRMaj terms;

    private final DMatrixRMaj outside;
    private double reach;
    private double share;

    public Misses(LinearSystem system) {
        this.system = system;
        this.gaps = new DMatrixRMaj(system.matrix.rows(), 1);
        this.terms = gaps.createLike();
        this.outside = new DMatrixRMaj(system.matrix.columns(), 1);
    }

    public Misses at(DMatrixRMaj x) {
        reach = Math.max(reach, Linalg.maxAbs(x));
        double floor = system.floor(Linalg.maxAbs(x), reach);
        share = 0;
        for (int i = 0; i < gaps.numRows; i++) {
            measureRow(i, x.data);
            double scale = terms.data[i] + system.smallestEntries[i] * floor;
            double bound = Math.abs(gaps.data[i] > 0 ? system.rowBounds.upper(i) : system.rowBounds.lower(i));
            double most = bound + system.largestEntries[i] * system.ceiling();
            weigh(gaps.data[i], most < scale ? most : scale);
        }
        for (int j = 0; j < outside.numRows; j++) {
            double inside = Math.min(Math.max(x.data[j], system.box.lower(j)), system.box.upper(j));
            outside.data[j] = x.data[j] - inside;
            weigh(outside.data[j], Math.abs(inside) + floor);
        }
        return this;
    }

    /** Returns the distance of Ax from the rows' bounds. */
    public double gap() {
        return Linalg.norm(gaps);
    }

    /** Returns the larger of that and the distance of x from its own bounds. */
    public double residual() {
        return Math.max(gap(), Linalg.norm(outside));
    }

    public boolean areRounding() {
        return share <= ROUNDING;
    }

    /** Returns the measurements of a point that is offered as a solution. */
    Assessment assessment() {
        double unit = share == 0 ? 0 : residual() / Math.max(share, 1e-16);
        return Assessment.of(Double.NaN, residual(), ACCURACY * unit).withGoal(ROUNDING * unit);
    }

    /** Tells whether no entry of x can move so as to narrow the gap, to six digits. */
    boolean areStationary(DMatrixRMaj x) {
        SparseMatrix columns = system.transpose;
        double gap = gap();
        double rounding = 1e-14 * Linalg.norm(terms);
        for (int j = 0; j < columns.rows(); j++) {
            double slope = 0;
            double length = 0;
            for (int k = columns.rowStarts()[j]; k < columns.rowStarts()[j + 1]; k++) {
                slope += columns.values()[k] * gaps.data[columns.columnIndices()[k]];
                length += Math.abs(columns.values()[k]);
            }
            double room = slope > 0 ? x.data[j] - system.box.lower(j) : system.box.upper(j) - x.data[j];
            if (Math.min(Math.abs(slope) / length, room * length) > 1e-6 * gap + rounding) {
                return false;
            }
        }
        return gap > 0 && Double.isFinite(gap);
    }

    /** Looks for a certificate from the point just measured; at most points that allocates nothing. */
    Optional<Conflict> conflict(DMatrixRMaj x) {
        return areStationary(x) ? Conflict.near(system, x) : Optional.empty();
    }

    /** Tells whether x is within its bounds and has these gaps. */
    boolean match(DMatrixRMaj best) {
        DMatrixRMaj difference = gaps.createLike();
        Linalg.combine(1, gaps, -1, best, difference);
        return Linalg.norm(outside) == 0
                && Linalg.norm(difference) <= ACCURACY * gap() + Math.min(1e-14 * Linalg.norm(terms), 1e-2 * gap());
    }

    private void weigh(double miss, double scale) {
        share = Math.max(share, miss == 0 ? 0 : Math.abs(miss) / Math.max(scale, Math.abs(miss)));
    }

    private void measureRow(int row, double[] x) {
        SparseMatrix matrix = system.matrix;
        double sum = 0;
        double lost = 0;
        double magnitudes = 0;
        for (int k = matrix.rowStarts()[row]; k < matrix.rowStarts()[row + 1]; k++) {
            double entry = x[matrix.columnIndices()[k]];
            double term = matrix.values()[k] * entry;
            double next = sum + term;
            lost += Math.abs(sum) >= Math.abs(term) ? (sum - next) + term : (term - next) + sum;
            lost += Math.fma(matrix.values()[k], entry, -term);
            sum = next;
            magnitudes += Math.abs(term);
        }
        terms.data[row] = magnitudes;
        gaps.data[row] = Math.max(0, (sum - system.rowBounds.upper(row)) + lost)
                + Math.min(0, (sum - system.rowBounds.lower(row)) + lost);
    }
}
