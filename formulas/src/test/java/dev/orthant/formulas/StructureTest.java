package dev.orthant.formulas;

import static dev.orthant.formulas.Fixtures.assertClose;
import static dev.orthant.formulas.Fixtures.gaussian;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.orthant.api.Shape;
import dev.orthant.api.function.Evaluation;
import dev.orthant.api.linalg.Linalg;
import java.util.HashMap;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import org.ejml.data.DMatrix;
import org.ejml.data.DMatrixRMaj;
import org.ejml.data.DMatrixSparseCSC;
import org.ejml.data.DMatrixSparseTriplet;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.ops.DConvertMatrixStruct;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Sparse, diagonal and low-rank matrices are never formed, and give what their dense forms give. */
class StructureTest {
    private final Random random = new Random(2);

    /** S and W are sparse, b is a column, I, O and Z are eye, ones and zeros, and P is x*x'. */
    static Stream<String> formulas() {
        return Stream.of(
                "trace(x' * S * x)",
                "trace(S * P) + trace(P)",
                "trace(P * P) + trace(O - P + x(:, 1)')",
                "trace(x' * (S + S' - 3 * I + Z) * x) / 2",
                "norm(S' * W * x - b, 'fro')^2",
                "norm(S^3 * x, 'fro')",
                "trace(x' * (diag(sum(abs(S), 2)) - S .* W + W.^2 / 4) * x)",
                "trace(x' * (I - O / 7) * x)",
                "trace(x' * (S - x(1) * I + b * b') * x)",
                "norm((S - mean(S)) * x, 'fro')^2",
                "norm((I - P) * b)^2",
                "sum(diag(P).^2) + sum(sum(P))",
                "norm(diag(x(:, 1)) * S * x, 'fro')^2 + trace(S * diag(x(:, 2)))",
                "norm(diag(2 + sin(b)) \\ x, 'fro') + trace(x' * diag(2 + sin(b))^-0.5 * x)",
                "norm(diag(x(2:end, 1), 1) * x, 'fro')^2",
                "norm(S(2:end, :) * x, 1) + norm([S, W; I, Z] * [x; x], 'fro')",
                "norm(S * x, 'fro') / (norm(S, 'fro') + norm(S, 1) + max(max(abs(S))) + trace(S))",
                "sum(sum(S .* P))",
                "norm(W .* P - S, 'fro')^2",
                "sum(sum(abs(W) .* (x(:, 1) - x(:, 2)').^2))",
                "sum(sum(W .* sin(P - S), 2).^2) + sum(sum(W .* exp(P / 9)).^2)");
    }

    private static String unformed(String text, int n) {
        return text.replaceAll("\\bI\\b", "eye(" + n + ")")
                .replace("O", "ones(" + n + ")")
                .replace("Z", "zeros(" + n + ")")
                .replace("P", "(x * x')");
    }

    private DMatrixSparseCSC banded(int n, int offset) {
        DMatrixSparseTriplet entries = new DMatrixSparseTriplet(n, n, 2 * n);
        for (int i = 0; i < n; i++) {
            entries.addItem(i, i, random.nextGaussian());
            entries.addItem(i, (i + offset) % n, random.nextGaussian());
        }
        return DConvertMatrixStruct.convert(entries, (DMatrixSparseCSC) null);
    }

    /** One dense matrix of this size would take 20 GB. */
    @ParameterizedTest
    @MethodSource("formulas")
    void runsWhereNoSquareMatrixFits(String text) {
        int n = 50_000;
        DMatrixRMaj x = gaussian(random, n, 2);
        Map<String, DMatrix> data = Map.of("S", banded(n, 1), "W", banded(n, 5), "b", gaussian(random, n, 1));

        Evaluation here =
                Formulas.parse(unformed(text, n), data).objective(Shape.of(x)).at(x);

        assertThat(here.value()).isFinite();
        assertThat(Linalg.norm(Fixtures.gradient(here, x))).isFinite().isPositive();
        assertThat(Linalg.norm(Fixtures.hessian(here, gaussian(random, n, 2)))).isFinite();
    }

    @ParameterizedTest
    @MethodSource("formulas")
    void agreesWithDenseMatrices(String text) {
        int n = 24;
        DMatrixRMaj x = gaussian(random, n, 2);
        DMatrixRMaj u = gaussian(random, n, 2);
        Map<String, DMatrix> data = Map.of("S", banded(n, 1), "W", banded(n, 5), "b", gaussian(random, n, 1));
        Map<String, DMatrix> dense = new HashMap<>();
        data.forEach((name, matrix) -> dense.put(name, new DMatrixRMaj(matrix)));
        dense.put("I", CommonOps_DDRM.identity(n));
        dense.put("Z", new DMatrixRMaj(n, n));
        dense.put("O", CommonOps_DDRM.add(new DMatrixRMaj(n, n), 1.0, null));
        // No rewrite sees through a maximum, so this forms the product.
        String formed = text.replace("P", "max(x * x', -Inf)");

        Evaluation actual =
                Formulas.parse(unformed(text, n), data).objective(Shape.of(x)).at(x);
        Evaluation expected =
                Formulas.parse(formed, dense).objective(Shape.of(x)).at(x);

        assertThat(actual.value()).isCloseTo(expected.value(), withinPercentage(1e-10));
        assertClose(text, Fixtures.gradient(actual, x), Fixtures.gradient(expected, x), 1e-12, 0);
        assertClose(text, Fixtures.hessian(actual, u), Fixtures.hessian(expected, u), 1e-12, 1);
    }
}
