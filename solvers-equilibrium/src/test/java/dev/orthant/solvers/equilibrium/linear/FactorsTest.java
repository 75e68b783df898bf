package dev.orthant.solvers.equilibrium.linear;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.orthant.api.Shape;
import dev.orthant.api.function.LinearOperator;
import dev.orthant.api.linalg.Linalg;
import dev.orthant.api.linalg.SparseMatrix;
import dev.orthant.api.problem.RunContext;
import dev.orthant.api.set.ConvexSet;
import dev.orthant.api.variational.OperatorAt;
import dev.orthant.api.variational.VariationalInequality;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.data.DMatrixSparseCSC;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.RandomMatrices_DDRM;
import org.ejml.ops.DConvertMatrixStruct;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FactorsTest {
    private static final RunContext CONTEXT = RunContext.of(0);

    /** Sizes reach past the dense blocks, and half the diagonal is 0, so that rows must be exchanged. */
    @ParameterizedTest
    @ValueSource(ints = {1, 2, 7, 64, 65, 150, 400})
    void bothEliminationsAgreeWithEjml(int n) {
        Random random = new Random(n);
        DMatrixRMaj matrix = new DMatrixRMaj(n, n);
        for (int i = 0; i < n; i++) {
            matrix.add(i, i, i % 2 * random.nextGaussian());
            matrix.add(i, (i + 1) % n, 2 + random.nextDouble());
            matrix.add(i, random.nextInt(n), random.nextGaussian());
        }
        DMatrixRMaj b = RandomMatrices_DDRM.rectangle(n, 1, random);
        DMatrixRMaj expected = b.createLike();
        CommonOps_DDRM.solve(matrix, b, expected);
        DenseLu dense = new DenseLu(n);
        System.arraycopy(matrix.data, 0, dense.entries(), 0, n * n);
        assertThat(dense.factor(0, CONTEXT)).isTrue();
        SparseMatrix rows = sparse(matrix);
        SparseLu sparse = new SparseLu(Dissection.order(rows, rows.transpose()));
        assertThat(sparse.factor(rows.transpose(), 0, CONTEXT)).isEqualTo(SparseLu.Outcome.DONE);
        for (Factors factors : List.of(dense, sparse)) {
            double[] x = new double[n];
            factors.solve(b.data, x);
            assertThat(x).containsExactly(expected.data, within(1e-8 * Linalg.maxAbs(expected)));
            assertThat(factors.hasNegativeDeterminant()).isEqualTo(CommonOps_DDRM.det(matrix) < 0);
        }
    }

    @Test
    void bothReportASingularMatrix() {
        DMatrixRMaj matrix = new DMatrixRMaj(new double[][] {{1, 2}, {3, 6}});
        DenseLu dense = new DenseLu(2);
        System.arraycopy(matrix.data, 0, dense.entries(), 0, 4);
        assertThat(dense.factor(1e-14, CONTEXT)).isFalse();
        assertThat(new SparseLu(new int[] {0, 1}).factor(sparse(matrix), 1e-14, CONTEXT))
                .isEqualTo(SparseLu.Outcome.SINGULAR);
    }

    @Test
    void probesRecoverAScatteredJacobianFromFewProducts() {
        int n = 1000;
        Random random = new Random(1);
        DMatrixRMaj matrix = new DMatrixRMaj(n, n);
        for (int k = 0; k < 2 * n; k++) {
            matrix.set(k % n, random.nextInt(n), random.nextGaussian());
        }
        RunContext context = RunContext.of(0);
        DMatrixRMaj x = new DMatrixRMaj(n, 1);
        OperatorAt at = VariationalInequality.of(LinearOperator.of(sparse(matrix)), ConvexSet.space(), Shape.of(n, 1))
                .operatorAt(x, context);
        ProbedJacobian probed = ProbedJacobian.find(at, random).orElseThrow();
        probed.refresh(at, x.createLike(), x.createLike());
        assertThat(probed.matrix().entries()).isLessThanOrEqualTo(3 * n);
        assertThat(IntStream.range(0, n * n)
                        .mapToDouble(k -> Math.abs(probed.matrix().get(k / n, k % n) - matrix.data[k]))
                        .max()
                        .orElseThrow())
                .isLessThan(1e-12);
        assertThat(context.counted()).isLessThan(n / 3);
    }

    private static SparseMatrix sparse(DMatrixRMaj matrix) {
        return SparseMatrix.of(DConvertMatrixStruct.convert(matrix, (DMatrixSparseCSC) null, 0));
    }
}
