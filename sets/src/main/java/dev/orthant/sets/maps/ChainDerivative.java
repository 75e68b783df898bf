package dev.orthant.sets.maps;

import dev.orthant.api.Shape;
import dev.orthant.api.function.Linearization;
import dev.orthant.api.function.Operator;
import dev.orthant.sets.closed.Vectors;
import java.util.List;
import java.util.Objects;
import org.ejml.data.DMatrixRMaj;
import org.jspecify.annotations.Nullable;

/** The derivative of operators that are applied one after another. */
public final class ChainDerivative extends Derivative {
    private final List<Operator> operators;
    private final @Nullable Linearization[] links;
    private final DMatrixRMaj[] values;
    private final DMatrixRMaj[] tangents;

    public ChainDerivative(List<Operator> operators, DMatrixRMaj x, Shape output) {
        super(Shape.of(x), output);
        this.operators = operators;
        this.links = new Linearization[operators.size()];
        this.values = stages(operators, Shape.of(x));
        this.tangents = stages(operators, Shape.of(x));
        moveTo(x);
    }

    /** Returns a buffer for the value of each operator. */
    public static DMatrixRMaj[] stages(List<Operator> operators, Shape input) {
        DMatrixRMaj[] stages = new DMatrixRMaj[operators.size()];
        Shape shape = input;
        for (int k = 0; k < stages.length; k++) {
            shape = operators.get(k).outputShape(shape);
            stages[k] = shape.zeros();
        }
        return stages;
    }

    @Override
    public boolean moveTo(DMatrixRMaj x) {
        for (int k = 0; k < links.length; k++) {
            links[k] = at(operators.get(k), links[k], k == 0 ? x : values[k - 1]);
            link(k).value(values[k]);
        }
        return true;
    }

    @Override
    public void value(DMatrixRMaj out) {
        Vectors.copy(values[links.length - 1], out);
    }

    @Override
    public void apply(DMatrixRMaj u, DMatrixRMaj out) {
        for (int k = 0; k < links.length; k++) {
            link(k).apply(k == 0 ? u : tangents[k - 1], k == links.length - 1 ? out : tangents[k]);
        }
    }

    @Override
    public void adjoint(DMatrixRMaj w, DMatrixRMaj out) {
        for (int k = links.length - 1; k >= 0; k--) {
            link(k).adjoint(k == links.length - 1 ? w : tangents[k], k == 0 ? out : tangents[k - 1]);
        }
    }

    private Linearization link(int k) {
        return Objects.requireNonNull(links[k]);
    }
}
