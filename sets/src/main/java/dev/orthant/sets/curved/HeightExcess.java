package dev.orthant.sets.curved;

import dev.orthant.api.Shape;
import dev.orthant.api.function.Evaluation;
import dev.orthant.api.function.Objective;
import org.ejml.data.DMatrixRMaj;

/** The function f(x) − t of a column that holds the entries of x and then t. Its level set is the epigraph of f. */
public final class HeightExcess implements Objective {
    private final Objective function;
    private final Shape shape;

    /** Takes f and the shape of x. */
    public HeightExcess(Objective function, Shape shape) {
        this.function = function;
        this.shape = shape;
    }

    @Override
    public int order() {
        return function.order();
    }

    @Override
    public Evaluation at(DMatrixRMaj point) {
        return new At(point);
    }

    private final class At implements Evaluation {
        private final int size = shape.size();
        private final DMatrixRMaj x = shape.zeros();
        private final DMatrixRMaj input = shape.zeros();
        private final DMatrixRMaj output = shape.zeros();
        private Evaluation base;
        private double height;

        At(DMatrixRMaj point) {
            System.arraycopy(point.data, 0, x.data, 0, size);
            height = point.data[size];
            base = function.at(x);
        }

        @Override
        public boolean moveTo(DMatrixRMaj point) {
            System.arraycopy(point.data, 0, x.data, 0, size);
            height = point.data[size];
            if (!base.moveTo(x)) {
                base = function.at(x);
            }
            return true;
        }

        @Override
        public double value() {
            return base.value() - height;
        }

        @Override
        public void gradient(DMatrixRMaj out) {
            base.gradient(output);
            System.arraycopy(output.data, 0, out.data, 0, size);
            out.data[size] = -1;
        }

        @Override
        public void hessian(DMatrixRMaj u, DMatrixRMaj out) {
            System.arraycopy(u.data, 0, input.data, 0, size);
            base.hessian(input, output);
            System.arraycopy(output.data, 0, out.data, 0, size);
            out.data[size] = 0;
        }
    }
}
