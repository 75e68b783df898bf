package dev.orthant.models.game;

import dev.orthant.api.function.Constants;
import dev.orthant.api.function.Differentiable;
import dev.orthant.api.function.Linearization;
import dev.orthant.api.function.Operator;
import dev.orthant.api.linalg.Linalg;
import java.util.Arrays;
import java.util.Optional;
import org.ejml.data.DMatrixRMaj;

/** The operator of a game's variational inequality: minus the earnings, with each player's payoffs brought to [0, 1]. */
public final class LossOperator implements Operator, Differentiable {
    private final Payoffs unit;
    private final boolean isMonotone;

    public LossOperator(Payoffs game) {
        Payoffs scaled = Rescaling.toUnitRange(game);
        isMonotone = game.players() == 2 && Rescaling.isConstantSum(scaled);
        // Centred payoffs of a constant-sum game add up to 0, which makes the operator skew off the simplices too.
        double mean = Arrays.stream(scaled.values[0]).average().orElseThrow();
        for (int player = 0; player < game.players(); player++) {
            double[] values = scaled.values[player];
            double centre = isMonotone && player == 1
                    ? 1 - mean
                    : Arrays.stream(values).average().orElseThrow();
            Arrays.setAll(values, profile -> centre - values[profile]);
        }
        unit = scaled;
    }

    @Override
    public <T> Optional<T> as(Class<T> type) {
        return type == Constants.class && isMonotone
                ? Optional.of(type.cast(Constants.unknown().withMonotonicity(0)))
                : Operator.super.as(type);
    }

    @Override
    public void apply(DMatrixRMaj x, DMatrixRMaj out) {
        unit.earnings(x.data, out.data);
    }

    @Override
    public Linearization linearize(DMatrixRMaj x) {
        return new At(x);
    }

    private final class At implements Linearization {
        private final Sensitivity sensitivity = new Sensitivity(unit);
        private final DMatrixRMaj matrix = new DMatrixRMaj(0, 0);
        private DMatrixRMaj x;
        private boolean isCurrent;

        At(DMatrixRMaj x) {
            this.x = x;
        }

        @Override
        public void value(DMatrixRMaj out) {
            unit.earnings(x.data, out.data);
        }

        @Override
        public void apply(DMatrixRMaj u, DMatrixRMaj out) {
            Linalg.multiply(matrix(), u, out);
        }

        @Override
        public void adjoint(DMatrixRMaj w, DMatrixRMaj out) {
            Linalg.multiplyTransA(matrix(), w, out);
        }

        @Override
        public void jacobian(DMatrixRMaj out) {
            out.setTo(matrix());
        }

        @Override
        public boolean moveTo(DMatrixRMaj point) {
            x = point;
            // With two players the operator is linear.
            isCurrent &= unit.players() <= 2;
            return true;
        }

        private DMatrixRMaj matrix() {
            if (!isCurrent) {
                matrix.reshape(unit.strategies(), unit.strategies());
                sensitivity.jacobian(x.data, matrix);
                isCurrent = true;
            }
            return matrix;
        }
    }
}
