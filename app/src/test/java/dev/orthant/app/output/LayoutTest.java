package dev.orthant.app.output;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.ejml.data.DMatrixRMaj;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LayoutTest {
    private static String json(Object value) throws IOException {
        var out = new ByteArrayOutputStream();
        Json.write(value, out);
        return out.toString(UTF_8).strip();
    }

    @ParameterizedTest
    @CsvSource({
        "0, 0",
        "-0.0, 0",
        "1500, 1500",
        "0.12345, 0.123",
        "0.9996, 1",
        "-1.234e-7, -1.23e-7",
        "2e20, 2e20",
        "NaN, nan",
        "-Infinity, -inf"
    })
    void numbersAreRoundedToSignificantDigits(double number, String text) {
        assertThat(Numerals.of(number, 3)).isEqualTo(text);
    }

    @Test
    void jsonHasListsForColumnsRowsForMatricesAndNullForWhatIsNotFinite() throws IOException {
        assertThat(json(new DMatrixRMaj(new double[] {0.1, Double.NaN}))).isEqualTo("[0.1,null]");
        assertThat(json(new DMatrixRMaj(new double[][] {{1, 2}}))).isEqualTo("[[1.0,2.0]]");
        assertThat(json(Map.of("a", List.of(3, true, Double.POSITIVE_INFINITY))))
                .isEqualTo("{\"a\":[3,true,null]}");
    }

    @Test
    void textStaysText() throws IOException {
        assertThat(json("é \"\033\u009b")).isEqualToIgnoringCase("\"é \\\"\\u001b\\u009b\"");
        assertThat(Abridged.lines(List.of(Map.of("name", "a\033[2J\nb")))).containsExactly("name", "a\uFFFD[2J b");
    }

    @Test
    void aSmallMatrixIsShownWholeInAlignedColumns() {
        assertThat(Abridged.lines(new DMatrixRMaj(new double[][] {{1, -20}, {0.5, 3}})))
                .containsExactly("  1  -20", "0.5    3");
    }

    @Test
    void whatIsLeftOutIsCounted() {
        assertThat(Abridged.lines(new DMatrixRMaj(100, 50))).hasSizeLessThan(12).endsWith("(100x50 entries)");
        assertThat(Abridged.lines(Collections.nCopies(25, Map.of("a", 1)))).endsWith("... and 15 more");
    }
}
