package dev.orthant.models.seeking;

import dev.orthant.api.control.Measured;
import dev.orthant.api.function.Evaluation;
import dev.orthant.api.function.Objective;
import org.ejml.data.DMatrixRMaj;

/** Stands for a plant's cost outside a run, so that solvers can tell whether they fit without touching the plant. */
public record Unconnected(boolean drifts) implements Objective, Measured {
    @Override
    public Evaluation at(DMatrixRMaj x) {
        throw new IllegalStateException("a plant is measured only in a session; solve the problem with Run");
    }

    @Override
    public int order() {
        return 1;
    }

    @Override
    public double noise() {
        return 0;
    }

    @Override
    public double resolution() {
        return 0;
    }
}
