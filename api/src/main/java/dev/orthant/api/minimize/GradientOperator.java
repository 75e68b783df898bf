package dev.orthant.api.minimize;

import dev.orthant.api.function.Differentiable;
import dev.orthant.api.function.Linearization;
import dev.orthant.api.function.Nonsmooth;
import dev.orthant.api.function.Operator;
import dev.orthant.api.problem.RunContext;
import java.util.Optional;
import org.ejml.data.DMatrixRMaj;

/** The gradient of a cost in flat space as an operator, whose Jacobian is the Hessian. */
record GradientOperator(Minimization free) implements Operator, Differentiable {
    @Override
    public void apply(DMatrixRMaj x, DMatrixRMaj out) {
        linearize(x).value(out);
    }

    @Override
    public <T> Optional<T> as(Class<T> type) {
        return type == Nonsmooth.class ? free.objective().as(type) : Operator.super.as(type);
    }

    @Override
    public Linearization linearize(DMatrixRMaj x) {
        // Whoever applies the operator does the counting.
        return new At(free.iterateAt(x, RunContext.of(0)));
    }

    private record At(Iterate iterate) implements Linearization {
        @Override
        public void value(DMatrixRMaj out) {
            out.setTo(iterate.gradient());
        }

        @Override
        public void apply(DMatrixRMaj u, DMatrixRMaj out) {
            iterate.hessian(u, out);
        }

        @Override
        public void adjoint(DMatrixRMaj w, DMatrixRMaj out) {
            iterate.hessian(w, out);
        }

        @Override
        public void jacobian(DMatrixRMaj out) {
            DMatrixRMaj unit = iterate.newVector();
            DMatrixRMaj row = iterate.newVector();
            int n = unit.getNumElements();
            for (int i = 0; i < n; i++) {
                unit.data[i] = 1;
                iterate.hessian(unit, row);
                System.arraycopy(row.data, 0, out.data, i * n, n);
                unit.data[i] = 0;
            }
        }

        @Override
        public boolean moveTo(DMatrixRMaj x) {
            iterate.moveTo(x);
            return true;
        }
    }
}
