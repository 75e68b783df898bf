package dev.orthant.models.nash;

import dev.orthant.api.Shape;
import dev.orthant.api.function.Differentiable;
import dev.orthant.api.function.Linearization;
import dev.orthant.api.function.Nonsmooth;
import dev.orthant.api.function.Operator;
import dev.orthant.api.linalg.Linalg;
import dev.orthant.api.minimize.Iterate;
import dev.orthant.api.variational.Bifunction;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.MatrixFeatures_DDRM;

/** The bifunction of Nikaido and Isoda: the sum of what each player loses by moving alone from x to y. */
public record Losses(List<Seat> seats, Shape shape) implements Bifunction, Operator, Differentiable {
    /** Returns one player's cost at a profile. */
    public double cost(int player, DMatrixRMaj profile) {
        return seats.get(player).costAt(profile).cost();
    }

    @Override
    public double value(DMatrixRMaj x, DMatrixRMaj y) {
        double sum = 0;
        DMatrixRMaj deviated = x.copy();
        for (int j = 0; j < seats.size(); j++) {
            seats.get(j).transfer(y, deviated);
            sum += MatrixFeatures_DDRM.isEquals(deviated, x) ? 0 : cost(j, deviated) - cost(j, x);
            seats.get(j).transfer(x, deviated);
        }
        return sum;
    }

    @Override
    public void subgradient(DMatrixRMaj x, double epsilon, DMatrixRMaj out) {
        apply(x, out);
    }

    @Override
    public Operator diagonal() {
        return this;
    }

    /** Writes each player's gradient in the player's own strategy. */
    @Override
    public void apply(DMatrixRMaj x, DMatrixRMaj out) {
        linearize(x).value(out);
    }

    @Override
    public Linearization linearize(DMatrixRMaj x) {
        return new At(x);
    }

    @Override
    public <T> Optional<T> as(Class<T> type) {
        return type == Nonsmooth.class
                ? seats.stream()
                        .flatMap(seat -> seat.goal().objective().as(type).stream())
                        .findFirst()
                : Operator.super.as(type);
    }

    private final class At implements Linearization {
        private final List<Iterate> costs = new ArrayList<>();
        private final DMatrixRMaj own = shape.zeros();
        private final DMatrixRMaj product = shape.zeros();

        At(DMatrixRMaj x) {
            seats.forEach(seat -> costs.add(seat.costAt(x)));
        }

        /** A cost that is not defined can have a finite gradient, as log has below 0. */
        @Override
        public void value(DMatrixRMaj out) {
            boolean isDefined = true;
            for (int j = 0; j < seats.size(); j++) {
                seats.get(j).transfer(costs.get(j).gradient(), out);
                isDefined &= !Double.isNaN(costs.get(j).cost());
            }
            if (!isDefined) {
                out.fill(Double.NaN);
            }
        }

        @Override
        public void apply(DMatrixRMaj u, DMatrixRMaj out) {
            for (int j = 0; j < seats.size(); j++) {
                costs.get(j).hessian(u, product);
                seats.get(j).transfer(product, out);
            }
        }

        @Override
        public void adjoint(DMatrixRMaj w, DMatrixRMaj out) {
            out.zero();
            for (int j = 0; j < seats.size(); j++) {
                own.zero();
                seats.get(j).transfer(w, own);
                costs.get(j).hessian(own, product);
                Linalg.combine(1, out, 1, product, out);
            }
        }

        /** Hessians are symmetric, so a row takes one product of one player's. */
        @Override
        public void jacobian(DMatrixRMaj out) {
            int n = shape.size();
            own.zero();
            for (int j = 0; j < seats.size(); j++) {
                Seat seat = seats.get(j);
                for (int row = seat.offset(); row < seat.offset() + seat.shape().size(); row++) {
                    own.data[row] = 1;
                    costs.get(j).hessian(own, product);
                    System.arraycopy(product.data, 0, out.data, row * n, n);
                    own.data[row] = 0;
                }
            }
        }

        @Override
        public boolean moveTo(DMatrixRMaj x) {
            costs.forEach(cost -> cost.moveTo(x));
            return true;
        }
    }
}
