package dev.orthant.spark;

import dev.orthant.api.function.LinearOperator;
import dev.orthant.api.linalg.SparseMatrix;
import java.io.Serializable;
import org.ejml.data.DMatrixRMaj;
import org.jspecify.annotations.Nullable;

/** Rows as Spark caches them: in plain arrays, which Java's serialiser and Kryo both handle. */
final class PackedBlock implements Serializable {
    private static final long serialVersionUID = 1L;
    private static final int[] NONE = {};

    private final int rows;
    private final int width;
    private final int[] rowStarts;
    private final int[] indices;
    private final double[] values;
    private final double[][] sides;

    /** What is wrong with the row after these. The driver can name that row once it has counted the other partitions. */
    private @Nullable String fault;

    // Checking a sparse pattern costs as much as a product. Threads that race make equal copies.
    private transient volatile @Nullable LinearOperator matrix;

    private PackedBlock(int rows, int width, int[] rowStarts, int[] indices, double[] values, double[][] sides) {
        this.rows = rows;
        this.width = width;
        this.rowStarts = rowStarts;
        this.indices = indices;
        this.values = values;
        this.sides = sides;
    }

    static PackedBlock dense(int rows, int width, double[] values, double[][] sides) {
        return new PackedBlock(rows, width, NONE, NONE, values, sides);
    }

    static PackedBlock sparse(int width, int[] rowStarts, int[] indices, double[] values, double[][] sides) {
        return new PackedBlock(rowStarts.length - 1, width, rowStarts, indices, values, sides);
    }

    PackedBlock endedBy(String cause) {
        fault = cause;
        return this;
    }

    @Nullable
    String fault() {
        return fault;
    }

    int rows() {
        return rows;
    }

    double[] side(int index) {
        return sides[index];
    }

    LinearOperator matrix() {
        LinearOperator known = matrix;
        if (known == null) {
            known = rowStarts.length == 0
                    ? LinearOperator.of(DMatrixRMaj.wrap(rows, width, values))
                    : new SparseRows(SparseMatrix.ofRows(width, rowStarts, indices, values));
            matrix = known;
        }
        return known;
    }
}
