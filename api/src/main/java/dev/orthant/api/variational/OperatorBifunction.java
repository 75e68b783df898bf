package dev.orthant.api.variational;

import dev.orthant.api.function.Operator;
import dev.orthant.api.linalg.Linalg;
import org.ejml.data.DMatrixRMaj;

/** The bifunction ⟨F(x), y − x⟩. */
record OperatorBifunction(@Override Operator diagonal) implements Bifunction {
    @Override
    public double value(DMatrixRMaj x, DMatrixRMaj y) {
        DMatrixRMaj force = x.createLike();
        DMatrixRMaj move = x.createLike();
        diagonal.apply(x, force);
        Linalg.combine(1, y, -1, x, move);
        return Linalg.dot(force, move);
    }

    @Override
    public void subgradient(DMatrixRMaj x, double epsilon, DMatrixRMaj out) {
        diagonal.apply(x, out);
    }
}
