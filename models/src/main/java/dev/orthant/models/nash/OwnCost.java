package dev.orthant.models.nash;

import dev.orthant.api.function.Evaluation;
import dev.orthant.api.function.Objective;
import dev.orthant.api.minimize.Iterate;
import org.ejml.data.DMatrixRMaj;

/** A player's cost as a function of the player's own strategy, while the others keep theirs. */
record OwnCost(Seat seat, DMatrixRMaj profile) implements Objective {
    @Override
    public int order() {
        return seat.goal().objective().order();
    }

    @Override
    public Evaluation at(DMatrixRMaj strategy) {
        DMatrixRMaj whole = profile.copy();
        seat.insert(strategy, whole);
        Iterate cost = seat.costAt(whole);
        DMatrixRMaj direction = profile.createLike();
        DMatrixRMaj product = profile.createLike();
        return new Evaluation() {
            @Override
            public double value() {
                return cost.cost();
            }

            @Override
            public void gradient(DMatrixRMaj out) {
                seat.extract(cost.gradient(), out);
            }

            @Override
            public void hessian(DMatrixRMaj u, DMatrixRMaj out) {
                seat.insert(u, direction);
                cost.hessian(direction, product);
                seat.extract(product, out);
            }

            @Override
            public boolean moveTo(DMatrixRMaj x) {
                seat.insert(x, whole);
                cost.moveTo(whole);
                return true;
            }
        };
    }
}
