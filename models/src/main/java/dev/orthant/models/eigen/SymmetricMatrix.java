package dev.orthant.models.eigen;

import dev.orthant.api.InvalidInputException;
import dev.orthant.api.function.LinearOperator;
import dev.orthant.api.linalg.Linalg;
import dev.orthant.api.linalg.Parallel;
import dev.orthant.api.linalg.SparseMatrix;
import dev.orthant.api.linalg.SymmetricEigen;
import dev.orthant.api.minimize.Preconditioner;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import org.ejml.data.DMatrixRMaj;

/** A matrix known to be finite and symmetric, with the sizes by which its eigenpairs are judged. */
public final class SymmetricMatrix {
    private static final int ROWS_PER_CHUNK = 128;

    private final LinearOperator operator;
    private final double[] rowSums;
    private final double[] diagonal;
    private final long entries;
    private final double spread;
    private final double smallestRow;

    private SymmetricMatrix(LinearOperator operator, double[] rowSums, double[] diagonal, long entries) {
        this.operator = operator;
        this.rowSums = rowSums;
        this.diagonal = diagonal;
        this.entries = entries;
        double lowest = Double.POSITIVE_INFINITY;
        double highest = Double.NEGATIVE_INFINITY;
        double smallest = Double.POSITIVE_INFINITY;
        for (int i = 0; i < rowSums.length; i++) {
            double radius = rowSums[i] - Math.abs(diagonal[i]);
            lowest = Math.min(lowest, diagonal[i] - radius);
            highest = Math.max(highest, diagonal[i] + radius);
            smallest = rowSums[i] > 0 ? Math.min(smallest, rowSums[i]) : smallest;
        }
        this.spread = highest - lowest;
        this.smallestRow = Double.isFinite(smallest) ? smallest : 0;
    }

    /** Checks a matrix, blaming the key {@code matrix} for what is wrong. */
    public static SymmetricMatrix of(LinearOperator matrix) {
        int size = matrix.rows();
        if (size != matrix.columns()) {
            throw new InvalidInputException(
                    "matrix", "the matrix must be square and symmetric, but is " + size + "x" + matrix.columns());
        }
        double[] rowSums = new double[size];
        double[] diagonal = new double[size];
        Optional<DMatrixRMaj> dense = matrix.as(DMatrixRMaj.class);
        Optional<SparseMatrix> sparse = matrix.as(SparseMatrix.class);
        if (dense.isPresent()) {
            DMatrixRMaj stored = dense.get();
            sumRows(stored.data, i -> i * size, rowSums);
            Arrays.setAll(diagonal, i -> stored.get(i, i));
            return new SymmetricMatrix(
                    LinearOperator.of(Symmetry.enforce(stored, rowSums)), rowSums, diagonal, (long) size * size);
        }
        if (sparse.isPresent()) {
            SparseMatrix stored = sparse.get();
            sumRows(stored.values(), i -> stored.rowStarts()[i], rowSums);
            Arrays.setAll(diagonal, i -> stored.get(i, i));
            return new SymmetricMatrix(
                    LinearOperator.of(Symmetry.enforce(stored, rowSums)), rowSums, diagonal, stored.entries());
        }
        Arrays.fill(rowSums, Symmetry.probe(matrix));
        return new SymmetricMatrix(matrix, rowSums, diagonal, 10L * size);
    }

    public LinearOperator operator() {
        return operator;
    }

    /** Decomposes sign · XᵀAX, and leaves AX in {@code image}. */
    public SymmetricEigen ritzPairs(double sign, DMatrixRMaj x, DMatrixRMaj image) {
        DMatrixRMaj projected = new DMatrixRMaj(x.numCols, x.numCols);
        operator.apply(x, image);
        Linalg.multiplyTransA(sign, x, image, 0, projected);
        return SymmetricEigen.of(projected);
    }

    /** Returns division by the diagonal of sign · A, if that is positive and uneven enough to matter. */
    public Optional<Preconditioner> diagonalScaling(double sign) {
        double least = Double.POSITIVE_INFINITY;
        double greatest = 0;
        for (double entry : diagonal) {
            least = Math.min(least, sign * entry);
            greatest = Math.max(greatest, sign * entry);
        }
        if (!(least > 0 && greatest > 100 * least)) {
            return Optional.empty();
        }
        // A tiny entry does not belong to a tiny curvature, since the eigenvalue sought is subtracted from it.
        double[] sorted = Arrays.stream(diagonal).map(Math::abs).sorted().toArray();
        double floor = sorted[Math.max(1, sorted.length / 20)];
        return Optional.of((at, v, out) -> {
            for (int i = 0; i < diagonal.length; i++) {
                double factor = floor / Math.max(floor, sign * diagonal[i]);
                for (int k = i * v.numCols; k < (i + 1) * v.numCols; k++) {
                    out.data[k] = factor * v.data[k];
                }
            }
        });
    }

    /** Multiplies one column. */
    void apply(DMatrixRMaj column, DMatrixRMaj out) {
        operator.as(DMatrixRMaj.class)
                .ifPresentOrElse(
                        dense -> Linalg.multiplySymmetric(dense, column, out), () -> operator.apply(column, out));
    }

    double rowSum(int row) {
        return rowSums[row];
    }

    /** Returns the width of Gershgorin's interval, which holds the spectrum. */
    double spread() {
        return spread;
    }

    /** Returns about how many multiplications a product with one vector takes. */
    long entries() {
        return entries;
    }

    /** Estimates ‖ |A| |X| ‖: the size of the terms that cancel in AX, and so of its rounding error over ε. */
    double termSize(DMatrixRMaj x) {
        double squares = 0;
        double unit = smallestRow > 0 ? smallestRow : 1;
        for (int i = 0; i < rowSums.length; i++) {
            double weight = Math.max(smallestRow, rowSums[i]) / unit;
            for (int k = i * x.numCols; k < (i + 1) * x.numCols; k++) {
                double term = weight * x.data[k];
                squares += term * term;
            }
        }
        return Double.isFinite(squares) ? unit * Math.sqrt(squares) : 0;
    }

    private static void sumRows(double[] values, IntUnaryOperator rowStart, double[] sums) {
        Parallel.forEach((sums.length + ROWS_PER_CHUNK - 1) / ROWS_PER_CHUNK, chunk -> {
            for (int i = chunk * ROWS_PER_CHUNK; i < Math.min(sums.length, (chunk + 1) * ROWS_PER_CHUNK); i++) {
                sums[i] = sumOfSizes(values, rowStart.applyAsInt(i), rowStart.applyAsInt(i + 1));
            }
        });
        for (int i = 0; i < sums.length; i++) {
            if (!Double.isFinite(sums[i])) {
                throw new InvalidInputException("matrix", "row " + (i + 1) + " of the matrix is not finite");
            }
        }
    }

    private static double sumOfSizes(double[] values, int from, int to) {
        double sum = 0;
        for (int k = from; k < to; k++) {
            sum += Math.abs(values[k]);
        }
        return sum;
    }
}
