package dev.orthant.sets;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.orthant.api.Shape;
import dev.orthant.api.function.LinearOperator;
import dev.orthant.api.function.Operator;
import dev.orthant.api.linalg.Linalg;
import dev.orthant.api.set.ConvexSet;
import dev.orthant.testkit.OperatorContract;
import java.util.List;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.junit.jupiter.api.Nested;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ResolventTest {
    private static DMatrixRMaj random(int rows, int columns, RandomGenerator random) {
        DMatrixRMaj matrix = new DMatrixRMaj(rows, columns);
        Linalg.gaussian(random, matrix);
        return matrix;
    }

    @ParameterizedTest
    @CsvSource({"2, 1, 1", "5, 100, 1e-12", "12, 10, 1e12", "60, 1, 1", "4, 1e4, 1"})
    void solvesItsEquationForASkewOperator(int n, double step, double scale) {
        RandomGenerator random = new SplittableRandom(n);
        DMatrixRMaj skew = random(n, n, random);
        Linalg.combine(1, skew, -1, CommonOps_DDRM.transpose(skew, null), skew);
        Operator operator = LinearOperator.of(skew);
        for (ConvexSet set :
                List.of(ConvexSet.space(), new Box(-scale / 2, scale), new Ball(Linalg.vector(0), scale))) {
            DMatrixRMaj x = random(n, 1, random);
            Linalg.scale(scale, x, x);
            DMatrixRMaj z = x.createLike();
            new Resolvent(set, operator, step).apply(x, z);

            DMatrixRMaj image = x.createLike();
            operator.apply(z, image);
            Linalg.combine(1, x, -step, image, image);
            set.project(image, image);
            assertThat(z.data).containsExactly(image.data, within(1e-11 * step * scale));
        }
    }

    @Nested
    class OnARotation extends OperatorContract {
        @Override
        protected Operator operator() {
            Operator turn = new AffineOperator(new DMatrixRMaj(2, 2, true, 0, -1, 1, 0), Linalg.vector(1, 0));
            return new Resolvent(Box.nonnegative(), turn, 2);
        }

        @Override
        protected Shape shape() {
            return Shape.of(2, 1);
        }
    }

    @Test
    void invertsACubic() {
        DMatrixRMaj z = Linalg.vector(0);
        new Resolvent(ConvexSet.space(), (x, out) -> out.set(0, Math.pow(x.get(0), 3)), 2).apply(Linalg.vector(57), z);
        assertThat(z.get(0)).isCloseTo(3, within(1e-12));
    }

    @Test
    void isNotANumberWhereItsEquationHasNoSolution() {
        DMatrixRMaj z = Linalg.vector(0);
        new Resolvent(ConvexSet.space(), (x, out) -> Linalg.scale(-1, x, out), 1).apply(Linalg.vector(1), z);
        assertThat(z.get(0)).isNaN();
    }
}
