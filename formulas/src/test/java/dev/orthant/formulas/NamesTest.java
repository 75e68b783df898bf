package dev.orthant.formulas;

import static org.assertj.core.api.Assertions.assertThat;

import dev.orthant.api.Shape;
import dev.orthant.api.function.Formula;
import dev.orthant.api.linalg.Linalg;
import java.util.Map;
import java.util.Optional;
import org.ejml.data.DMatrix;
import org.ejml.data.DMatrixRMaj;
import org.ejml.data.DMatrixSparseCSC;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NamesTest {
    private static final Map<String, DMatrix> DATA = Map.of(
            "A", new DMatrixRMaj(4, 4),
            "M", new DMatrixRMaj(5, 3),
            "S", new DMatrixSparseCSC(6, 6),
            "b", new DMatrixRMaj(5, 1));

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
                    x' * A * x                          | 4x1
                    trace(x' * S * x) / 2               | 6x1
                    x' * diag([1, 2, 3]) * x            | 3x1
                    norm(M * x - b)^2                   | 3x1
                    norm(M * x - M, 'fro')              | 3x3
                    norm(x - M, 'fro')^2                | 5x3
                    norm((M - mean(M)) * x, 'fro')      | 3x1
                    norm(x * x' - A, 'fro')             | 4x1
                    trace(A * x) - logdet(x)            | 4x4
                    x' * b + norm(x)                    | 5x1
                    dot(b, exp(x))                      | 5x1
                    sum(x .* log(x ./ b))               | 5x1
                    norm(A \\ x)                        | 4x1
                    norm(diag(x) * M, 'fro')            | 5x1
                    x - [2; 2]                          | 2x1
                    x - [2, 2]                          | 1x2
                    max(b .* sum((M - x').^2, 2))       | 3x1
                    norm(b * x - b)                     | 1x1
                    x(1)^2 + x(3)                       | 3x1
                    x(1)                                | 1x1
                    x(1) * exp(x(2) ./ (b + x(3))) - b  | 3x1
                    norm(M * x(2:4)) + x(1)             | 4x1
                    x(2, 3) + x(1, 1)                   | 2x3
                    norm(M * x(:, 2))                   | 3x2
                    x(2) + x' * A * x                   | 4x1
                    (x - 3)^2                           | 1x1
                    norm(y - b)^2 + y' * M * x          | 3x1
                    sqtr(x' * A * x)                    | 4x1
                    sum(x.^2)                           |
                    (x' * x)^2                          |
                    trace(x^2)                          |
                    x(1) + norm(x)                      |
                    x(2) + norm(x(3:end))               |
                    norm(x(:, 2))                       |
                    norm(exp(-x * b) - b)               |
                    norm(b - x - M * y)                 |
                    y' * A * y                          |
                    """)
    void infersAShapeFromDataAndIndices(String text, String shape) {
        assertThat(Formulas.parse(text, DATA).inferShape("x").map(Shape::toString))
                .isEqualTo(Optional.ofNullable(shape));
    }

    @Test
    void freeNamesComeInOrderWithoutDataFunctionsAndConstants() {
        Formula formula = Formulas.parse("t * sum(y(end) + A * x) + pi * t - b(k)", DATA);

        assertThat(formula.freeNames()).containsExactly("t", "y", "x", "k");
        assertThat(formula.with("y", Linalg.vector(1)).freeNames()).containsExactly("t", "x", "k");
        assertThat(formula.freeNames()).contains("y");
    }

    @Test
    void dataHidesFunctionsAndConstants() {
        Formula formula =
                Formulas.parse("mean(2) * pi * x", Map.of("mean", Linalg.vector(5, 7), "pi", Linalg.vector(3)));

        assertThat(Fixtures.value(formula, Linalg.vector(2)).data).containsExactly(42);
    }

    @Test
    void allReducesAWholeMatrix() {
        Formula formula = Formulas.parse("[sum(x, 'all'), mean(x, 'all'), max(x, [], 'all'), min(x, [], 'all')]");

        assertThat(Fixtures.value(formula, Fixtures.matrix("1 2; 3 6")).data).containsExactly(12, 3, 6, 1);
    }
}
