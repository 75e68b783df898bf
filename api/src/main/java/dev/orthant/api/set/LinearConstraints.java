package dev.orthant.api.set;

import dev.orthant.api.InvalidInputException;
import dev.orthant.api.linalg.SparseMatrix;

/**
 * Bounds on the entries of x and on those of Ax. Equal bounds make an equation.
 *
 * <p>Law: nobody changes the parts, which are kept without copying.
 */
public final class LinearConstraints {
    private final Bounds entryBounds;
    private final SparseMatrix matrix;
    private final Bounds rowBounds;

    /** Bounds held in arrays. */
    @SuppressWarnings("ArrayRecordComponent") // Private, and never compared.
    private record Listed(double[] lowers, double[] uppers) implements Bounds {
        @Override
        public double lower(int entry) {
            return lowers[entry];
        }

        @Override
        public double upper(int entry) {
            return uppers[entry];
        }
    }

    private LinearConstraints(Bounds entryBounds, SparseMatrix matrix, Bounds rowBounds) {
        this.entryBounds = entryBounds;
        this.matrix = matrix;
        this.rowBounds = rowBounds;
    }

    /** Returns the constraints of a box. */
    public static LinearConstraints of(Bounds box, int entries) {
        SparseMatrix noRows = SparseMatrix.ofRows(entries, new int[1], new int[0], new double[0]);
        return new LinearConstraints(box, noRows, Space.INSTANCE);
    }

    /** Returns lower ≤ Ax ≤ upper, with x free. */
    public static LinearConstraints of(SparseMatrix matrix, double[] lower, double[] upper) {
        return new LinearConstraints(Space.INSTANCE, matrix, listed(lower, upper, matrix.rows()));
    }

    /** Returns these rows with other bounds on the entries of x. */
    public LinearConstraints withEntryBounds(double[] lower, double[] upper) {
        return new LinearConstraints(listed(lower, upper, matrix.columns()), matrix, rowBounds);
    }

    public Bounds entryBounds() {
        return entryBounds;
    }

    /** Returns A, which may have no rows. */
    public SparseMatrix matrix() {
        return matrix;
    }

    public Bounds rowBounds() {
        return rowBounds;
    }

    private static Bounds listed(double[] lower, double[] upper, int count) {
        if (lower.length != count || upper.length != count) {
            throw new InvalidInputException(lower.length + " lower and " + upper.length
                    + " upper bounds are given, but " + count + " of each are needed");
        }
        return new Listed(lower, upper);
    }
}
