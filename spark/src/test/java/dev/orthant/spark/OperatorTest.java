package dev.orthant.spark;

import static dev.orthant.spark.Samples.assertSame;
import static org.assertj.core.api.Assertions.assertThat;

import dev.orthant.api.linalg.Linalg;
import java.util.Map;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class OperatorTest extends OnLocalSpark {
    @ParameterizedTest
    @EnumSource(Cut.class)
    void productsEqualThoseInMemory(Cut cut) {
        // The dense matrix fills several blocks.
        for (double density : new double[] {1, 0.1}) {
            DMatrixRMaj a = Samples.gaussian(1500, 90, density, 1);
            DMatrixRMaj x = Samples.gaussian(90, 3, 1, 2);
            DMatrixRMaj y = Samples.gaussian(1500, 3, 1, 3);
            DMatrixRMaj tall = y.createLike();
            DMatrixRMaj small = x.createLike();
            try (SparkRows rows = cut.of(spark, a, Map.of())) {
                rows.matrix().apply(x, tall);
                assertSame(tall, Samples.times(a, x));
                rows.matrix().adjoint(y, small);
                assertSame(small, Samples.times(Samples.transposed(a), y));
                rows.gram().apply(x, small);
                assertSame(small, Samples.times(Samples.transposed(a), tall));
            }
        }
    }

    @Test
    void partitionsAddUpExactlyInAnyOrder() {
        DMatrixRMaj column = Linalg.vector(1e20, 1, 1, 0, 1, -1e20, 1, 1, 1, 1);
        try (SparkRows rows = Cut.MANY.of(spark, column, Map.of())) {
            assertThat(rows.sum(1, (block, sums) -> sums[0] += CommonOps_DDRM.elementSum(block.dense())))
                    .containsExactly(7);
        }
    }
}
