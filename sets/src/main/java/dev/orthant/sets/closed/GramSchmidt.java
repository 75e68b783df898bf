package dev.orthant.sets.closed;

import dev.orthant.api.Shape;
import dev.orthant.api.linalg.Linalg;
import dev.orthant.api.linalg.SparseMatrix;
import java.util.Arrays;
import java.util.Collections;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;

/**
 * Makes the rows of Ax = b orthonormal, the longest remaining one first. Rows that depend on others, to
 * rounding, are dropped. Unlike reflections, that keeps a column of zeros exactly 0.
 */
public final class GramSchmidt {
    private static final double CONSISTENCY = 1e-11;

    private final DMatrixRMaj[] rows;
    private final double[] sides;
    private final double[] lengths;
    private final int columns;

    private GramSchmidt(SparseMatrix matrix, double[] vector) {
        columns = matrix.columns();
        rows = new DMatrixRMaj[matrix.rows()];
        sides = vector.clone();
        lengths = new double[rows.length];
        for (int i = 0; i < rows.length; i++) {
            rows[i] = new DMatrixRMaj(columns, 1);
            for (int k = matrix.rowStarts()[i]; k < matrix.rowStarts()[i + 1]; k++) {
                rows[i].data[matrix.columnIndices()[k]] = matrix.values()[k];
            }
            lengths[i] = normalize(i) > 0 ? 1 : 0;
        }
    }

    public static RowBasis of(SparseMatrix matrix, double[] vector) {
        boolean hasFalseRow = IntStream.range(0, vector.length).anyMatch(i -> vector[i] != 0 && !hasTerms(matrix, i));
        GramSchmidt process = new GramSchmidt(matrix, vector);
        return process.result(process.orthonormalize(), hasFalseRow);
    }

    /** Returns the rank. */
    private int orthonormalize() {
        double noise = 8 * Math.sqrt(Math.max(rows.length, columns)) * Sum.EPSILON;
        int rank = 0;
        while (rank < Math.min(rows.length, columns) && bringLongest(rank) > noise) {
            // Once is not enough for a row that has lost most of its length.
            for (int j = 0; j < rank && lengths[rank] < 0.7; j++) {
                reduce(rank, j);
            }
            normalize(rank);
            for (int i = rank + 1; i < rows.length; i++) {
                lengths[i] = reduce(i, rank) ? Linalg.norm(rows[i]) : lengths[i];
            }
            rank++;
        }
        return rank;
    }

    private RowBasis result(int rank, boolean hasFalseRow) {
        DMatrixRMaj basis = Shape.of(Math.max(1, rank), columns).zeros();
        DMatrixRMaj levels = new DMatrixRMaj(basis.numRows, 1);
        for (int j = 0; j < rank; j++) {
            System.arraycopy(rows[j].data, 0, basis.data, j * columns, columns);
            levels.data[j] = sides[j];
        }
        double allowed = CONSISTENCY * Linalg.norm(levels);
        boolean agrees = IntStream.range(rank, rows.length).allMatch(i -> Math.abs(sides[i]) <= allowed);
        return new RowBasis(basis, levels, agrees && !hasFalseRow);
    }

    private static boolean hasTerms(SparseMatrix matrix, int i) {
        return Arrays.stream(matrix.values(), matrix.rowStarts()[i], matrix.rowStarts()[i + 1])
                .anyMatch(entry -> entry != 0);
    }

    private double bringLongest(int to) {
        int longest = to;
        for (int i = to + 1; i < rows.length; i++) {
            longest = lengths[i] > lengths[longest] ? i : longest;
        }
        Collections.swap(Arrays.asList(rows), to, longest);
        swap(sides, to, longest);
        swap(lengths, to, longest);
        return lengths[to];
    }

    private static void swap(double[] values, int i, int j) {
        double kept = values[i];
        values[i] = values[j];
        values[j] = kept;
    }

    private double normalize(int i) {
        double length = Linalg.norm(rows[i]);
        if (length > 0) {
            Vectors.resize(rows[i], length, 1, rows[i]);
            sides[i] /= length;
        }
        return length;
    }

    private boolean reduce(int i, int by) {
        double share = Linalg.dot(rows[i], rows[by]);
        if (share != 0) {
            Linalg.combine(1, rows[i], -share, rows[by], rows[i]);
            sides[i] -= share * sides[by];
        }
        return share != 0;
    }
}
