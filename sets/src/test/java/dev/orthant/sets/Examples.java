package dev.orthant.sets;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.orthant.api.Shape;
import dev.orthant.api.function.Operator;
import dev.orthant.api.linalg.Linalg;
import dev.orthant.api.set.ConvexSet;
import java.util.SplittableRandom;
import org.ejml.data.DMatrixRMaj;
import org.ejml.data.DMatrixSparseCSC;
import org.ejml.ops.DConvertMatrixStruct;

/** Small inputs that the tests of closed forms and operators share. */
final class Examples {
    static final double INF = Double.POSITIVE_INFINITY;

    private Examples() {}

    static DMatrixRMaj v(double... entries) {
        return Linalg.vector(entries);
    }

    /** Takes the entries row by row. */
    static DMatrixRMaj matrix(int rows, double... entries) {
        return new DMatrixRMaj(rows, entries.length / rows, true, entries);
    }

    static DMatrixRMaj gaussian(int rows, int columns, long seed) {
        DMatrixRMaj matrix = new DMatrixRMaj(rows, columns);
        Linalg.gaussian(new SplittableRandom(seed), matrix);
        return matrix;
    }

    static DMatrixRMaj times(double factor, DMatrixRMaj x) {
        DMatrixRMaj scaled = x.createLike();
        Linalg.scale(factor, x, scaled);
        return scaled;
    }

    static DMatrixSparseCSC sparse(DMatrixRMaj dense) {
        return DConvertMatrixStruct.convert(dense, (DMatrixSparseCSC) null, 0);
    }

    static DMatrixRMaj project(ConvexSet set, DMatrixRMaj y) {
        DMatrixRMaj out = y.createLike();
        set.project(y, out);
        return out;
    }

    static DMatrixRMaj apply(Operator operator, DMatrixRMaj x) {
        DMatrixRMaj out = operator.outputShape(Shape.of(x)).zeros();
        operator.apply(x, out);
        return out;
    }

    /** Allows an error of 10⁻¹⁴ times the largest entry. */
    static void assertNear(DMatrixRMaj actual, double... expected) {
        assertThat(actual.data).containsExactly(expected, within(1e-14 * Linalg.maxAbs(v(expected))));
    }
}
