package dev.orthant.spark.benchmark;

import dev.orthant.api.blocks.RowBlock;
import dev.orthant.api.function.Evaluation;
import dev.orthant.api.function.LinearOperator;
import dev.orthant.api.function.Objective;
import dev.orthant.api.linalg.Linalg;
import org.ejml.data.DMatrixRMaj;

/** The cost ½‖Ax − b‖², of a block or of a whole matrix. */
record Misses(LinearOperator a, DMatrixRMaj b) implements Objective {
    static Misses of(RowBlock block) {
        return new Misses(block.matrix(), DMatrixRMaj.wrap(block.matrix().rows(), 1, block.side("lower")));
    }

    @Override
    public int order() {
        return 2;
    }

    @Override
    public Evaluation at(DMatrixRMaj x) {
        DMatrixRMaj misses = b.createLike();
        a.apply(x, misses);
        Linalg.combine(1, misses, -1, b, misses);
        return new Evaluation() {
            @Override
            public double value() {
                return Linalg.dot(misses, misses) / 2;
            }

            @Override
            public void gradient(DMatrixRMaj out) {
                a.adjoint(misses, out);
            }

            @Override
            public void hessian(DMatrixRMaj u, DMatrixRMaj out) {
                DMatrixRMaj image = b.createLike();
                a.apply(u, image);
                a.adjoint(image, out);
            }
        };
    }
}
