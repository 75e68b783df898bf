package dev.orthant.api.function;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.orthant.api.Shape;
import dev.orthant.api.linalg.Linalg;
import dev.orthant.api.linalg.SparseMatrix;
import java.util.stream.Stream;
import org.ejml.data.DMatrix;
import org.ejml.data.DMatrix2x2;
import org.ejml.data.DMatrixRMaj;
import org.ejml.data.DMatrixSparseCSC;
import org.ejml.data.DMatrixSparseTriplet;
import org.ejml.ops.DConvertMatrixStruct;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class LinearOperatorTest {
    private static final DMatrixRMaj DENSE = new DMatrixRMaj(new double[][] {{1, 0, 2}, {0, -3, 4}});

    static Stream<DMatrix> forms() {
        DMatrixSparseTriplet triplets = new DMatrixSparseTriplet(2, 3, 4);
        triplets.addItem(1, 2, 4);
        triplets.addItem(0, 0, 1);
        triplets.addItem(1, 1, -3);
        triplets.addItem(0, 2, 2);
        return Stream.of(DENSE, triplets, DConvertMatrixStruct.convert(DENSE, (DMatrixSparseCSC) null, 0));
    }

    @ParameterizedTest
    @MethodSource("forms")
    void actsOnEachColumnOfABlock(DMatrix matrix) {
        LinearOperator operator = LinearOperator.of(matrix);
        DMatrixRMaj out = dirty(operator.outputShape(Shape.of(3, 2)));
        operator.apply(new DMatrixRMaj(new double[][] {{1, 0}, {1, 10}, {1, 100}}), out);
        assertThat(out.data).containsExactly(3, 200, 1, 370);
        assertThat(operator).returns(2, LinearOperator::rows).returns(3, LinearOperator::columns);
    }

    @ParameterizedTest
    @MethodSource("forms")
    void theAdjointIsTheTransposeEveryTime(DMatrix matrix) {
        LinearOperator operator = LinearOperator.of(matrix);
        for (double t : new double[] {1, -2}) {
            DMatrixRMaj out = dirty(Shape.of(3, 1));
            operator.adjoint(Linalg.vector(t, 10 * t), out);
            assertThat(out.data).containsExactly(t, -30 * t, 42 * t);
        }
    }

    @ParameterizedTest
    @MethodSource("forms")
    void refusesAVectorOfAnotherLength(DMatrix matrix) {
        assertThatThrownBy(() -> LinearOperator.of(matrix).apply(Linalg.vector(1, 2), new DMatrixRMaj(2, 1)))
                .isInstanceOf(IllegalArgumentException.class);
    }

    @ParameterizedTest
    @MethodSource("forms")
    void showsItsEntriesInTheFormGiven(DMatrix matrix) {
        LinearOperator operator = LinearOperator.of(matrix);
        if (matrix instanceof DMatrixRMaj dense) {
            assertThat(operator.as(DMatrixRMaj.class)).containsSame(dense);
            assertThat(operator.as(SparseMatrix.class)).isEmpty();
        } else {
            assertThat(operator.as(SparseMatrix.class).orElseThrow().values()).containsExactly(1, 2, -3, 4);
            assertThat(operator.as(DMatrixRMaj.class)).isEmpty();
        }
        assertThat(operator.as(LinearOperator.class)).containsSame(operator);
    }

    @Test
    void takesEjmlsOtherMatricesAsDense() {
        assertThat(LinearOperator.of(new DMatrix2x2(1, 2, 3, 4))
                        .as(DMatrixRMaj.class)
                        .orElseThrow()
                        .data)
                .containsExactly(1, 2, 3, 4);
    }

    @Test
    void aLambdaKeepsTheShapeAndClaimsNoCapability() {
        Operator negation = (x, out) -> Linalg.scale(-1, x, out);
        assertThat(negation.outputShape(Shape.of(3, 2))).isEqualTo(Shape.of(3, 2));
        assertThat(negation.as(LinearOperator.class)).isEmpty();
        assertThat(negation.as(Differentiable.class)).isEmpty();
    }

    private static DMatrixRMaj dirty(Shape shape) {
        DMatrixRMaj out = shape.zeros();
        out.fill(Double.NaN);
        return out;
    }
}
