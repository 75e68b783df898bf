package dev.orthant.sets.maps;

import dev.orthant.api.Shape;
import dev.orthant.api.function.Differentiable;
import dev.orthant.api.function.Linearization;
import dev.orthant.api.function.Operator;
import dev.orthant.sets.closed.Vectors;
import org.ejml.data.DMatrixRMaj;

/** The map x ↦ x. */
public final class Identity implements Operator, Differentiable {
    @Override
    public void apply(DMatrixRMaj x, DMatrixRMaj out) {
        Vectors.copy(x, out);
    }

    @Override
    public Linearization linearize(DMatrixRMaj x) {
        return new Derivative(Shape.of(x), Shape.of(x)) {
            @Override
            public void value(DMatrixRMaj out) {
                Vectors.copy(x, out);
            }

            @Override
            public void apply(DMatrixRMaj u, DMatrixRMaj out) {
                Vectors.copy(u, out);
            }

            @Override
            public void adjoint(DMatrixRMaj w, DMatrixRMaj out) {
                Vectors.copy(w, out);
            }
        };
    }
}
