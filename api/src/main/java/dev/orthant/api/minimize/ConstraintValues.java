package dev.orthant.api.minimize;

import dev.orthant.api.Shape;
import dev.orthant.api.function.Linearization;
import org.ejml.data.DMatrixRMaj;

/** The constraints of a {@link NonlinearProgram} at one point. It serves one thread. */
public final class ConstraintValues {
    private final Linearization line;
    private final Shape points;
    private final DMatrixRMaj values;

    ConstraintValues(Stack constraints, int count, DMatrixRMaj x) {
        this.line = constraints.linearize(x);
        this.points = constraints.points();
        this.values = new DMatrixRMaj(count, 1);
        line.value(values);
    }

    void moveTo(DMatrixRMaj x) {
        line.moveTo(x);
        line.value(values);
    }

    public double value(int constraint) {
        return values.get(constraint);
    }

    /** Returns the Euclidean gradient of one constraint. */
    public DMatrixRMaj gradient(int constraint) {
        double[] weights = new double[values.numRows];
        weights[constraint] = 1;
        return combined(weights);
    }

    /** Returns the Euclidean gradient of a weighted sum of the constraints. */
    DMatrixRMaj combined(double[] weights) {
        DMatrixRMaj sum = points.zeros();
        line.adjoint(DMatrixRMaj.wrap(weights.length, 1, weights), sum);
        return sum;
    }
}
