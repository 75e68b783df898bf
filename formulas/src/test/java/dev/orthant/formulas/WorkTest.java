package dev.orthant.formulas;

import static dev.orthant.formulas.CountingKernels.productsDuring;
import static dev.orthant.formulas.Fixtures.gaussian;
import static org.assertj.core.api.Assertions.assertThat;

import com.sun.management.ThreadMXBean;
import dev.orthant.api.Shape;
import dev.orthant.api.function.Evaluation;
import dev.orthant.api.function.Formula;
import dev.orthant.api.function.Objective;
import dev.orthant.api.function.Operator;
import java.lang.management.ManagementFactory;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ejml.data.DMatrix;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** How many products a formula takes, what it allocates, and who may share it. */
class WorkTest {
    private static final int N = 200;

    private final Random random = new Random(1);
    private final DMatrixRMaj general = gaussian(random, N, N);
    private final Map<String, DMatrix> data = Map.of(
            "A", CommonOps_DDRM.add(general, CommonOps_DDRM.transpose(general, null), null),
            "G", general,
            "S", Fixtures.sparse(random, N, N, 60 * N),
            "b", gaussian(random, N, 1));

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
                    trace(x' * A * x)                  | 4 | 1 | 0 | 1
                    -0.5 * trace(x' * (A * x))         | 4 | 1 | 0 | 1
                    trace(A * x * x')                  | 4 | 1 | 0 | 1
                    sum(sum(x .* (A * x)))             | 4 | 1 | 0 | 1
                    trace(x' * G * x)                  | 4 | 1 | 0 | 1
                    trace(x' * A * x * diag(1:4))      | 4 | 1 | 0 | 1
                    trace(x' * A * x * [2 1; 1 3])     | 2 | 1 | 0 | 1
                    trace(x' * S * x)                  | 4 | 1 | 0 | 1
                    x' * A * x / 2 - b' * x            | 1 | 1 | 0 | 1
                    (x' * A * x)^2 + sin(x' * A * x)   | 1 | 1 | 0 | 1
                    norm(G * x - b)^2                  | 1 | 1 | 1 | 2
                    x' * G' * G * x                    | 1 | 1 | 1 | 2
                    b' * G * A * x + norm(x - G * b)^2 | 1 | 0 | 0 | 0
                    """)
    void takesNoMoreProductsThanOneWouldByHand(String text, int columns, int value, int gradient, int hessian) {
        DMatrixRMaj x = gaussian(random, N, columns);
        DMatrixRMaj out = x.createLike();
        Evaluation here = Formulas.parse(text, data).objective(Shape.of(x)).at(x);

        for (int visit = 0; visit < 2; visit++) {
            assertThat(productsDuring(here::value)).isEqualTo(value);
            assertThat(productsDuring(() -> here.gradient(out))).isEqualTo(gradient);
            assertThat(productsDuring(() -> here.hessian(x, out))).isEqualTo(hessian);
            assertThat(productsDuring(() -> here.hessian(x, out))).isEqualTo(hessian);
            assertThat(productsDuring(here::value) + productsDuring(() -> here.gradient(out)))
                    .isZero();
            here.moveTo(x);
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "trace(x' * A * x) + sum(sum(exp(S * x / 100))) + max(x(:)) + norm(x(2:end, :), 'fro')",
                "logdet(x' * x) + det(x' * x) + sum(G \\ x(:, 1)) + norm(x \\ b) + norm(x)"
            })
    void aVisitAllocatesLessThanOneColumn(String text) {
        DMatrixRMaj x = gaussian(random, N, 4);
        DMatrixRMaj out = x.createLike();
        DMatrixRMaj number = new DMatrixRMaj(1, 1);
        Formula formula = Formulas.parse(text, data);
        Evaluation here = formula.objective(Shape.of(x)).at(x);
        Operator operator = formula.operator(Shape.of(x));
        ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
        long least = Long.MAX_VALUE;
        for (int visit = 0; visit < 5; visit++) {
            long before = threads.getCurrentThreadAllocatedBytes();
            here.moveTo(x);
            here.value();
            here.gradient(out);
            here.hessian(x, out);
            operator.apply(x, number);
            least = Math.min(least, threads.getCurrentThreadAllocatedBytes() - before);
        }

        assertThat(least).isLessThan(N * Double.BYTES);
    }

    @Test
    void threadsShareObjectivesAndOperators() {
        Formula formula = Formulas.parse("norm(x) + logdet(x' * x) + trace(x' * (G \\ x))", data);
        Objective cost = formula.objective(Shape.of(N, 3));
        Operator gradient = formula.gradient("x", Shape.of(N, 3));
        List<DMatrixRMaj> points =
                Stream.generate(() -> gaussian(random, N, 3)).limit(64).toList();
        List<double[]> alone =
                points.stream().map(x -> Fixtures.gradient(cost.at(x), x).data).toList();

        IntStream.range(0, points.size()).parallel().forEach(i -> {
            DMatrixRMaj x = points.get(i);
            assertThat(Fixtures.gradient(cost.at(x), x).data).isEqualTo(alone.get(i));
            assertThat(Fixtures.apply(gradient, x).data).isEqualTo(alone.get(i));
        });
    }

    @Test
    void anOutputMayBeTheDirection() {
        DMatrixRMaj x = gaussian(random, N, 1);
        DMatrixRMaj u = gaussian(random, N, 1);
        Evaluation here =
                Formulas.parse("x' * A * x", data).objective(Shape.of(x)).at(x);
        DMatrixRMaj expected = Fixtures.hessian(here, u);

        here.hessian(u, u);

        assertThat(u.data).isEqualTo(expected.data);
    }
}
