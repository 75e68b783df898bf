package dev.orthant.formulas;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.orthant.api.InvalidInputException;
import dev.orthant.api.Shape;
import dev.orthant.api.function.Evaluation;
import dev.orthant.api.linalg.Linalg;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class LimitsTest {
    @ParameterizedTest
    @ValueSource(strings = {"(#)", "[#]", "sin(#)", "-(#)'", "1 + x * (#)", "2^(-#)", "max(#, 0)", "norm([#; x])"})
    void nestsTwoHundredDeepAndNoDeeper(String layer) {
        int brackets = layer.startsWith("norm") ? 2 : 1;
        String text = "x";
        for (int depth = 0; depth < 200; depth += brackets) {
            text = layer.replace("#", text);
        }
        DMatrixRMaj x = Linalg.vector(0.5);
        String tooDeep = "(" + text + ")";

        Formulas.parse(text).inferShape("x");
        assertThat(Fixtures.hessian(Fixtures.at(text, x), x).get(0)).isFinite();
        assertThatThrownBy(() -> Formulas.parse(tooDeep)).hasMessageContaining("nested more than 200 deep");
    }

    @Test
    void aSumOfThousandsOfTermsHasItsDerivatives() {
        int n = 10_000;
        String text = IntStream.rangeClosed(1, n)
                .mapToObj(i -> "(x(" + i + ") - " + i + ")^2")
                .collect(Collectors.joining(" + "));
        DMatrixRMaj x = new DMatrixRMaj(n, 1);

        Evaluation here = Fixtures.at(text, x);

        assertThat(Formulas.parse(text).inferShape("x")).contains(Shape.of(n, 1));
        assertThat(here.value()).isEqualTo(n * (n + 1.0) * (2 * n + 1) / 6);
        assertThat(Fixtures.gradient(here, x).data)
                .isEqualTo(
                        IntStream.rangeClosed(1, n).mapToDouble(i -> -2.0 * i).toArray());
    }

    /** At the identity, the trace of a run with k factors of x has the gradient k I. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
                    * x          | 5001
                    .* x         | 5001
                    * x'         | 5001
                    / x          | -4999
                    * 2 / 2      | 1
                    * eye(2)     | 1
                    * diag(x([1 4])) | 5001
                    """)
    void aRunOfThousandsOfFactorsNeedsNoStack(String link, double slope) {
        DMatrixRMaj x = CommonOps_DDRM.identity(2);

        Evaluation here = Fixtures.at("trace(x" + link.repeat(5000) + ")", x);

        assertThat(here.value()).isEqualTo(2);
        assertThat(Fixtures.gradient(here, x).data).containsExactly(new double[] {slope, 0, 0, slope}, within(1e-9));
    }

    @Test
    void signsAndTransposesRepeatFreely() {
        assertThat(Fixtures.at("- ".repeat(50_001) + "x" + "'".repeat(50_000), Linalg.vector(2))
                        .value())
                .isEqualTo(-2);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "ones(1e9, 1e9)",
                "sin(ones(1e5))",
                "eye(1e300)",
                "zeros(1e9, 1)",
                "1:1e12",
                "1:Inf",
                "0:1e-300:1",
                "x(1:1e10)",
                "(1:1e5)' + (1:1e5) + x",
                "exp(x * eye(1e5))",
                "[ones(1e8, 1); 1]",
                "diag(1, 1e12)",
                "inv(x + eye(6000))",
                "det(x + eye(6000))",
                "norm(x + eye(6000))",
                "sum(sin(x * ones(1e4)) + cos(x + ones(1e4)))"
            })
    void refusesWhatIsTooLargeBeforeFormingIt(String text) {
        assertThatThrownBy(() -> Formulas.parse(text).operator(Shape.of(1, 1)))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining("limit")
                .hasMessageEndingWith("^");
    }

    @Test
    void refusesTooLongATextInAShortMessage() {
        assertThatThrownBy(() -> Formulas.parse("x+".repeat(500_000) + "x"))
                .isInstanceOf(InvalidInputException.class)
                .message()
                .contains("limit of 1000000 characters")
                .hasSizeLessThan(400);
    }
}
