package dev.orthant.solvers.riemannian.eigen;

import dev.orthant.api.linalg.Linalg;
import dev.orthant.api.linalg.SparseMatrix;
import dev.orthant.api.problem.RunContext;
import dev.orthant.api.problem.Work;
import java.util.Arrays;
import java.util.BitSet;
import org.ejml.data.DMatrixRMaj;
import org.ejml.data.DMatrixSparseCSC;

/**
 * Approximates (A − σI)⁻¹ by Chebyshev's acceleration of Jacobi's iteration. A sparse product costs a small share of a step's
 * dense work, and a polynomial of degree m saves nearly m steps. It needs no factorisation, so memory stays linear.
 */
final class Chebyshev implements BlockPreconditioner {
    /** The degree over the root of the condition number to damp; measured as best on grids and networks. */
    private static final double DEGREE_FACTOR = 1.5;
    /** The interval's lower end over its upper, times the squared degree. */
    private static final double LOW_FACTOR = 2;

    private final SparseMatrix matrix;
    private final SparseMatrix sweep;
    private final double sign;
    private final int highestDegree;
    private final RunContext context;
    private final Jacobi jacobi;
    private final double[] roots;
    private int allowedDegree = 2;

    Chebyshev(SparseMatrix matrix, double sign, int highestDegree, RunContext context) {
        this.matrix = withDiagonal(matrix);
        this.sweep = this.matrix.withValues(new double[this.matrix.entries()]);
        this.sign = sign;
        this.highestDegree = highestDegree;
        this.context = context;
        this.jacobi = new Jacobi(matrix.rows(), i -> sign * matrix.get(i, i));
        this.roots = new double[matrix.rows()];
    }

    @Override
    public void apply(double[] values, DMatrixRMaj residuals, DMatrixRMaj scratch, DMatrixRMaj out) {
        jacobi.follow(values);
        jacobi.divide(residuals, residuals);
        double upper = spectralBound();
        // Eigenvalues inside the block need no damping, so the interval starts where the block ends.
        double edge = (values[values.length - 1] - jacobi.shift()) * typicalInverse();
        // The first shifts are poor guesses, on which a high degree is wasted.
        allowedDegree = Math.min(highestDegree, 2 * allowedDegree);
        int degree = (int) Math.max(1, Math.min(allowedDegree, DEGREE_FACTOR * Math.sqrt(upper / edge)));
        double lower = upper * Math.min(0.5, LOW_FACTOR / (degree * degree));
        fillSweep((upper + lower) / 2);

        // The iterates alternate between two blocks, so start in the one that leaves the last in out.
        DMatrixRMaj latest = degree % 2 == 1 ? out : scratch;
        DMatrixRMaj older = degree % 2 == 1 ? scratch : out;
        latest.setTo(residuals);
        double contraction = (upper - lower) / (upper + lower);
        double weight = 2;
        for (int k = 1; k < degree; k++) {
            weight = 1 / (1 - contraction * contraction * weight / 4);
            context.count(Work.OPERATOR);
            Linalg.multiply(weight, sweep, latest, weight, residuals, k == 1 ? 0 : 1 - weight, older);
            DMatrixRMaj newest = older;
            older = latest;
            latest = newest;
        }
    }

    /** Bounds the spectrum of D⁻¹(A − σI) by Gershgorin's discs. The polynomial is positive only below a true bound. */
    private double spectralBound() {
        double[] inverse = jacobi.inverse();
        int[] starts = matrix.rowStarts();
        int[] columns = matrix.columnIndices();
        double[] entries = matrix.values();
        for (int i = 0; i < roots.length; i++) {
            roots[i] = Math.sqrt(inverse[i]);
        }
        double byRows = 0;
        double balanced = 0;
        for (int i = 0; i < roots.length; i++) {
            double plain = 0;
            double weighted = 0;
            for (int k = starts[i]; k < starts[i + 1]; k++) {
                double size = columns[k] == i ? 0 : Math.abs(entries[k]);
                plain += size;
                weighted += size * roots[columns[k]];
            }
            byRows = Math.max(byRows, plain * inverse[i]);
            balanced = Math.max(balanced, weighted * roots[i]);
        }
        return 1.01 * (1 + Math.min(byRows, balanced));
    }

    private double typicalInverse() {
        double sum = 0;
        for (double inverse : jacobi.inverse()) {
            sum += 1 / inverse;
        }
        return roots.length / sum;
    }

    /** Sets the sweep to I − D⁻¹(A − σI) / centre. */
    private void fillSweep(double centre) {
        int[] starts = matrix.rowStarts();
        int[] columns = matrix.columnIndices();
        double[] entries = matrix.values();
        double[] filled = sweep.values();
        for (int i = 0; i < roots.length; i++) {
            double factor = -sign * jacobi.inverse()[i] / centre;
            for (int k = starts[i]; k < starts[i + 1]; k++) {
                filled[k] = columns[k] == i ? 1 - 1 / centre : factor * entries[k];
            }
        }
    }

    /** Returns a symmetric matrix with every diagonal entry stored, if only as 0. */
    private static SparseMatrix withDiagonal(SparseMatrix matrix) {
        int size = matrix.rows();
        int[] starts = matrix.rowStarts();
        BitSet missing = new BitSet(size);
        for (int i = 0; i < size; i++) {
            missing.set(i, Arrays.binarySearch(matrix.columnIndices(), starts[i], starts[i + 1], i) < 0);
        }
        if (missing.isEmpty()) {
            return matrix;
        }
        var full = new DMatrixSparseCSC(size, size, matrix.entries() + missing.cardinality());
        for (int i = 0; i < size; i++) {
            int length = starts[i + 1] - starts[i];
            System.arraycopy(matrix.columnIndices(), starts[i], full.nz_rows, full.nz_length, length);
            System.arraycopy(matrix.values(), starts[i], full.nz_values, full.nz_length, length);
            full.nz_length += length;
            if (missing.get(i)) {
                full.nz_rows[full.nz_length++] = i;
            }
            full.col_idx[i + 1] = full.nz_length;
        }
        return SparseMatrix.of(full);
    }
}
