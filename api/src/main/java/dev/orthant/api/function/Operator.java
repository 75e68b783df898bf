package dev.orthant.api.function;

import dev.orthant.api.Capable;
import dev.orthant.api.Shape;
import org.ejml.data.DMatrixRMaj;

/**
 * A map from matrices to matrices: the F of a variational inequality, or a map whose fixed points are sought.
 *
 * <p>Laws: the same point gives the same result. Outside the domain the entries are NaN or infinite, not an exception.
 *
 * <p>Capabilities: {@link Differentiable}, {@link LinearOperator}, {@link Constants}.
 */
@FunctionalInterface
public interface Operator extends Capable {
    void apply(DMatrixRMaj x, DMatrixRMaj out);

    /** Returns the shape of the values for arguments of this shape; by default the same. */
    default Shape outputShape(Shape input) {
        return input;
    }

    /** Returns a map whose values are columns of this many entries, whatever the shape of its argument. */
    static Operator withOutputs(int entries, Operator map) {
        return new Operator() {
            @Override
            public void apply(DMatrixRMaj x, DMatrixRMaj out) {
                map.apply(x, out);
            }

            @Override
            public Shape outputShape(Shape input) {
                return Shape.of(entries, 1);
            }
        };
    }
}
