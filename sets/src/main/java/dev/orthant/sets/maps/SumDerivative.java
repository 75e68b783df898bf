package dev.orthant.sets.maps;

import dev.orthant.api.Shape;
import dev.orthant.api.function.Linearization;
import dev.orthant.api.function.Operator;
import dev.orthant.api.linalg.Linalg;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import org.ejml.data.DMatrixRMaj;

/** The derivative of a weighted sum of operators. */
public final class SumDerivative extends Derivative {
    private final List<Operator> operators;
    private final double[] weights;
    private final Linearization[] parts;
    private final DMatrixRMaj image;
    private final DMatrixRMaj preimage;

    public SumDerivative(List<Operator> operators, double[] weights, DMatrixRMaj x, Shape output) {
        super(Shape.of(x), output);
        this.operators = operators;
        this.weights = weights;
        this.parts = operators.stream().map(operator -> at(operator, null, x)).toArray(Linearization[]::new);
        this.image = output.zeros();
        this.preimage = x.createLike();
    }

    @Override
    public void value(DMatrixRMaj out) {
        add(part -> part.value(image), image, out);
    }

    @Override
    public void apply(DMatrixRMaj u, DMatrixRMaj out) {
        add(part -> part.apply(u, image), image, out);
    }

    @Override
    public void adjoint(DMatrixRMaj w, DMatrixRMaj out) {
        add(part -> part.adjoint(w, preimage), preimage, out);
    }

    @Override
    public boolean moveTo(DMatrixRMaj x) {
        Arrays.setAll(parts, k -> at(operators.get(k), parts[k], x));
        return true;
    }

    private void add(Consumer<Linearization> writeTerm, DMatrixRMaj term, DMatrixRMaj out) {
        out.zero();
        for (int k = 0; k < parts.length; k++) {
            writeTerm.accept(parts[k]);
            Linalg.combine(1, out, weights[k], term, out);
        }
    }
}
