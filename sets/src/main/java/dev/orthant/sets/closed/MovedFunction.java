package dev.orthant.sets.closed;

import dev.orthant.api.function.Evaluation;
import dev.orthant.api.function.Objective;
import dev.orthant.api.linalg.Linalg;
import org.ejml.data.DMatrixRMaj;

/** The function whose level sets are those of another, moved. */
public record MovedFunction(Objective function, Motion motion) implements Objective {
    @Override
    public int order() {
        return function.order();
    }

    @Override
    public Evaluation at(DMatrixRMaj x) {
        DMatrixRMaj z = motion.back(x, x.createLike());
        Evaluation inner = function.at(z);
        return new Evaluation() {
            @Override
            public double value() {
                return inner.value();
            }

            @Override
            public void gradient(DMatrixRMaj out) {
                inner.gradient(out);
                Linalg.scale(1 / motion.factor(), out, out);
            }

            @Override
            public void hessian(DMatrixRMaj u, DMatrixRMaj out) {
                inner.hessian(u, out);
                Linalg.scale(1 / motion.factor() / motion.factor(), out, out);
            }

            @Override
            public boolean moveTo(DMatrixRMaj next) {
                return inner.moveTo(motion.back(next, z));
            }
        };
    }
}
