package dev.orthant.api.minimize;

import dev.orthant.api.Shape;
import dev.orthant.api.function.Evaluation;
import dev.orthant.api.function.Linearization;
import dev.orthant.api.function.Nonsmooth;
import dev.orthant.api.function.Objective;
import dev.orthant.api.function.Operator;
import dev.orthant.api.linalg.Linalg;
import java.util.Optional;
import org.ejml.data.DMatrixRMaj;

/** The cost ‖r(x)‖². */
record SumOfSquares(Operator residuals, Shape values) implements Objective {
    @Override
    public int order() {
        return 1;
    }

    @Override
    public Evaluation at(DMatrixRMaj x) {
        return new At(x);
    }

    @Override
    public <T> Optional<T> as(Class<T> type) {
        return type == Nonsmooth.class ? residuals.as(type) : Objective.super.as(type);
    }

    private final class At implements Evaluation {
        private final DMatrixRMaj value = values.zeros();
        private Linearization line;

        At(DMatrixRMaj x) {
            line = Linearized.at(residuals, x, values);
            line.value(value);
        }

        @Override
        public double value() {
            return Linalg.dot(value, value);
        }

        @Override
        public void gradient(DMatrixRMaj out) {
            line.adjoint(value, out);
            Linalg.scale(2, out, out);
        }

        @Override
        public boolean moveTo(DMatrixRMaj x) {
            line = line.moveTo(x) ? line : Linearized.at(residuals, x, values);
            line.value(value);
            return true;
        }
    }
}
