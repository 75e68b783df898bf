package dev.orthant.api.variational;

import dev.orthant.api.Shape;
import dev.orthant.api.function.Differentiable;
import dev.orthant.api.function.Formula;
import dev.orthant.api.function.Linearization;
import dev.orthant.api.function.Nonsmooth;
import dev.orthant.api.function.Objective;
import dev.orthant.api.function.Operator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.ejml.data.DMatrixRMaj;

/** A formula in x and y. Its diagonal is the gradient in y, taken at y = x. */
final class FormulaBifunction implements Bifunction, Operator, Differentiable {
    private final Shape pair;
    private final Objective value;
    private final Operator gradient;
    private final int size;

    FormulaBifunction(Formula formula, Shape shape) {
        Map<String, Shape> variables = new LinkedHashMap<>();
        variables.put("x", shape);
        variables.put("y", shape);
        this.pair = Shape.packed(variables);
        this.value = formula.objective(pair);
        this.gradient = formula.gradient("y", pair);
        this.size = shape.size();
    }

    @Override
    public double value(DMatrixRMaj x, DMatrixRMaj y) {
        return value.at(pack(x, y, pair.zeros())).value();
    }

    @Override
    public void subgradient(DMatrixRMaj x, double epsilon, DMatrixRMaj out) {
        apply(x, out);
    }

    @Override
    public Operator diagonal() {
        return this;
    }

    @Override
    public Objective section(DMatrixRMaj x) {
        return Objective.of(y -> value(x, y), (y, out) -> gradient.apply(pack(x, y, pair.zeros()), out));
    }

    @Override
    public void apply(DMatrixRMaj x, DMatrixRMaj out) {
        gradient.apply(pack(x, x, pair.zeros()), out);
    }

    @Override
    public Linearization linearize(DMatrixRMaj x) {
        return new At(x);
    }

    @Override
    public <T> Optional<T> as(Class<T> type) {
        return type == Nonsmooth.class ? value.as(type) : Operator.super.as(type);
    }

    private DMatrixRMaj pack(DMatrixRMaj x, DMatrixRMaj y, DMatrixRMaj out) {
        System.arraycopy(x.data, 0, out.data, 0, size);
        System.arraycopy(y.data, 0, out.data, size, size);
        return out;
    }

    private final class At implements Linearization {
        private final DMatrixRMaj point = pair.zeros();
        private final DMatrixRMaj direction = pair.zeros();
        private final Linearization ofPair;

        At(DMatrixRMaj x) {
            ofPair = gradient.as(Differentiable.class).orElseThrow().linearize(pack(x, x, point));
        }

        @Override
        public void value(DMatrixRMaj out) {
            ofPair.value(out);
        }

        @Override
        public void apply(DMatrixRMaj u, DMatrixRMaj out) {
            ofPair.apply(pack(u, u, direction), out);
        }

        @Override
        public void adjoint(DMatrixRMaj w, DMatrixRMaj out) {
            ofPair.adjoint(w, direction);
            for (int i = 0; i < size; i++) {
                out.data[i] = direction.data[i] + direction.data[size + i];
            }
        }

        @Override
        public void jacobian(DMatrixRMaj out) {
            DMatrixRMaj unit = pair.part("x").zeros();
            DMatrixRMaj row = unit.createLike();
            for (int i = 0; i < size; i++) {
                unit.data[i] = 1;
                adjoint(unit, row);
                System.arraycopy(row.data, 0, out.data, i * size, size);
                unit.data[i] = 0;
            }
        }

        @Override
        public boolean moveTo(DMatrixRMaj x) {
            return ofPair.moveTo(pack(x, x, point));
        }
    }
}
