package dev.orthant.api.function;

import java.util.function.ToDoubleFunction;
import org.ejml.data.DMatrixRMaj;
import org.jspecify.annotations.Nullable;

/** A cost made of separate functions, which share no work. */
final class LambdaObjective implements Objective {
    private final ToDoubleFunction<DMatrixRMaj> value;
    private final @Nullable Gradient gradient;
    private final @Nullable Hessian hessian;
    private final boolean riemannian;

    LambdaObjective(
            ToDoubleFunction<DMatrixRMaj> value,
            @Nullable Gradient gradient,
            @Nullable Hessian hessian,
            boolean riemannian) {
        this.value = value;
        this.gradient = gradient;
        this.hessian = hessian;
        this.riemannian = riemannian;
    }

    @Override
    public int order() {
        return gradient == null ? 0 : hessian == null ? 1 : 2;
    }

    @Override
    public boolean isRiemannian() {
        return riemannian;
    }

    @Override
    public Evaluation at(DMatrixRMaj x) {
        return new Evaluation() {
            @Override
            public double value() {
                return value.applyAsDouble(x);
            }

            @Override
            public void gradient(DMatrixRMaj out) {
                if (gradient == null) {
                    throw new UnsupportedOperationException("this cost has no gradient");
                }
                // A lambda may write just the entries that are not zero.
                out.zero();
                gradient.apply(x, out);
            }

            @Override
            public void hessian(DMatrixRMaj u, DMatrixRMaj out) {
                if (hessian == null) {
                    throw new UnsupportedOperationException("this cost has no Hessian");
                }
                out.zero();
                hessian.apply(x, u, out);
            }
        };
    }
}
