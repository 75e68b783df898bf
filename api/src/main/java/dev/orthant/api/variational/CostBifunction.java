package dev.orthant.api.variational;

import dev.orthant.api.InvalidInputException;
import dev.orthant.api.function.Objective;
import org.ejml.data.DMatrixRMaj;

/** The bifunction φ(y) − φ(x). */
record CostBifunction(Objective cost) implements Bifunction {
    CostBifunction {
        if (cost.order() == 0) {
            throw new InvalidInputException("cost", "the bifunction of a cost needs its gradient");
        }
    }

    @Override
    public double value(DMatrixRMaj x, DMatrixRMaj y) {
        return cost.at(y).value() - cost.at(x).value();
    }

    @Override
    public void subgradient(DMatrixRMaj x, double epsilon, DMatrixRMaj out) {
        cost.at(x).gradient(out);
    }

    @Override
    public Objective section(DMatrixRMaj x) {
        double here = cost.at(x).value();
        return Objective.of(
                y -> cost.at(y).value() - here, (y, out) -> cost.at(y).gradient(out));
    }
}
