package dev.orthant.sets.maps;

import dev.orthant.api.Shape;
import dev.orthant.api.function.Differentiable;
import dev.orthant.api.function.Linearization;
import dev.orthant.api.function.Operator;
import java.util.List;
import org.ejml.data.DMatrixRMaj;
import org.jspecify.annotations.Nullable;

/** A linearization that builds its whole Jacobian from products. */
public abstract class Derivative implements Linearization {
    private final Shape input;
    private final Shape output;

    protected Derivative(Shape input, Shape output) {
        this.input = input;
        this.output = output;
    }

    public static boolean allOffer(List<Operator> operators) {
        return operators.stream()
                .allMatch(operator -> operator.as(Differentiable.class).isPresent());
    }

    /** Returns the linearization at x, which is the old one if that can move. */
    static Linearization at(Operator operator, @Nullable Linearization old, DMatrixRMaj x) {
        return old != null && old.moveTo(x)
                ? old
                : operator.as(Differentiable.class).orElseThrow().linearize(x);
    }

    @Override
    public void jacobian(DMatrixRMaj out) {
        DMatrixRMaj unit = input.zeros();
        DMatrixRMaj column = output.zeros();
        for (int j = 0; j < input.size(); j++) {
            unit.data[j] = 1;
            apply(unit, column);
            unit.data[j] = 0;
            for (int i = 0; i < output.size(); i++) {
                out.set(i, j, column.data[i]);
            }
        }
    }
}
