package dev.orthant.solvers.riemannian.eigen;

import java.util.function.IntToDoubleFunction;
import org.ejml.data.DMatrixRMaj;

/** Divides by the diagonal of A − σI, where the shift σ follows the Ritz values from just below. */
final class Jacobi implements BlockPreconditioner {
    /** The shift stays this share of the Ritz values' spread below them. */
    private static final double MARGIN = 0.1;

    private final double[] diagonal;
    private final double[] inverse;
    private final double least;
    private double shift;

    Jacobi(int size, IntToDoubleFunction entry) {
        this.diagonal = new double[size];
        this.inverse = new double[size];
        double smallest = Double.POSITIVE_INFINITY;
        for (int i = 0; i < size; i++) {
            diagonal[i] = entry.applyAsDouble(i);
            smallest = Math.min(smallest, diagonal[i]);
        }
        this.least = smallest;
    }

    @Override
    public void apply(double[] values, DMatrixRMaj residuals, DMatrixRMaj scratch, DMatrixRMaj out) {
        follow(values);
        divide(residuals, out);
    }

    /** Moves the shift below both the Ritz values and the diagonal, which keeps every divisor positive. */
    void follow(double[] values) {
        double lowest = Math.min(values[0], least);
        double spread = values[values.length - 1] - values[0];
        double margin = Math.max(MARGIN * spread + (values[0] - lowest), 1e-10 * Math.abs(lowest));
        shift = lowest - (margin > 0 ? margin : 1);
        for (int i = 0; i < inverse.length; i++) {
            inverse[i] = 1 / (diagonal[i] - shift);
        }
    }

    double shift() {
        return shift;
    }

    /** Returns the reciprocals of the shifted diagonal. */
    double[] inverse() {
        return inverse;
    }

    /** Divides each row by its diagonal entry; out may be the block. */
    void divide(DMatrixRMaj block, DMatrixRMaj out) {
        int width = block.numCols;
        for (int i = 0; i < inverse.length; i++) {
            for (int k = i * width; k < (i + 1) * width; k++) {
                out.data[k] = inverse[i] * block.data[k];
            }
        }
    }
}
