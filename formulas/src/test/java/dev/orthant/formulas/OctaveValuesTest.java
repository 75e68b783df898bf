package dev.orthant.formulas;

import dev.orthant.api.Shape;
import dev.orthant.api.function.Operator;
import dev.orthant.api.linalg.Linalg;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.ejml.data.DMatrix;
import org.ejml.data.DMatrixRMaj;
import org.ejml.data.DMatrixSparseCSC;
import org.ejml.ops.DConvertMatrixStruct;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The values in octave.txt were computed by GNU Octave 7.3, with the script beside them. */
class OctaveValuesTest {
    private static List<String> lines() throws IOException {
        try (InputStream in = OctaveValuesTest.class.getResourceAsStream("octave.txt")) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8).lines().toList();
        }
    }

    private static Map<String, DMatrixRMaj> names() throws IOException {
        Map<String, DMatrixRMaj> names = new LinkedHashMap<>();
        lines().stream()
                .filter(line -> line.contains(" = ["))
                .forEach(line ->
                        names.put(line.substring(0, 1), Fixtures.matrix(line.substring(5, line.length() - 1))));
        return names;
    }

    static Stream<String[]> cases() throws IOException {
        return lines().stream().filter(line -> line.contains(" => ")).map(line -> line.split(" => "));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("cases")
    void constantsFoldToOctavesValue(String text, String expected) throws IOException {
        Operator operator = Formulas.parse(text, names()).operator(Fixtures.packed("unused", Shape.of(1, 1)));

        Fixtures.assertClose(text, Fixtures.apply(operator, Linalg.vector(0)), Fixtures.matrix(expected), 1e-14, 0);
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("cases")
    void variablesAndSparseDataGiveOctavesValue(String text, String expected) throws IOException {
        Map<String, DMatrixRMaj> names = names();
        DMatrix sparse = DConvertMatrixStruct.convert(names.remove("S"), (DMatrixSparseCSC) null, 0);
        Map<String, Shape> parts = new LinkedHashMap<>();
        names.forEach((name, value) -> parts.put(name, Shape.of(value)));
        Shape shape = Shape.packed(parts);
        DMatrixRMaj point = shape.zeros();
        names.forEach((name, value) -> shape.insert(name, value, point));

        Operator operator = Formulas.parse(text).with("S", sparse).operator(shape);

        Fixtures.assertClose(text, Fixtures.apply(operator, point), Fixtures.matrix(expected), 1e-14, 0);
    }
}
