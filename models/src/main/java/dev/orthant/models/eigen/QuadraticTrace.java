package dev.orthant.models.eigen;

import dev.orthant.api.function.Evaluation;
import dev.orthant.api.function.LinearOperator;
import dev.orthant.api.function.Objective;
import dev.orthant.api.linalg.Linalg;
import dev.orthant.api.linalg.SparseMatrix;
import java.util.Optional;
import org.ejml.data.DMatrixRMaj;

/** The cost trace(XᵀAX) of a symmetric A. Value and gradient share one product. */
public final class QuadraticTrace implements Objective {
    private final LinearOperator matrix;

    public QuadraticTrace(LinearOperator matrix) {
        this.matrix = matrix;
    }

    @Override
    public int order() {
        return 2;
    }

    @Override
    public Evaluation at(DMatrixRMaj x) {
        return new At(x);
    }

    private final class At implements Evaluation {
        private final DMatrixRMaj image;
        private DMatrixRMaj x;
        private boolean hasImage;

        At(DMatrixRMaj x) {
            this.x = x;
            this.image = x.createLike();
        }

        @Override
        public double value() {
            return Linalg.dot(x, image());
        }

        @Override
        public void gradient(DMatrixRMaj out) {
            Linalg.scale(2, image(), out);
        }

        @Override
        public void hessian(DMatrixRMaj u, DMatrixRMaj out) {
            Optional<SparseMatrix> sparse = matrix.as(SparseMatrix.class);
            if (sparse.isPresent()) {
                Linalg.multiply(2, sparse.get(), u, 0, out, 0, out);
            } else {
                matrix.apply(u, out);
                Linalg.scale(2, out, out);
            }
        }

        @Override
        public boolean moveTo(DMatrixRMaj point) {
            x = point;
            hasImage = false;
            return true;
        }

        private DMatrixRMaj image() {
            if (!hasImage) {
                matrix.apply(x, image);
                hasImage = true;
            }
            return image;
        }
    }
}
