package dev.orthant.api;

import static dev.orthant.api.Refusals.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;

import dev.orthant.api.linalg.Linalg;
import java.util.LinkedHashMap;
import java.util.Map;
import org.ejml.data.DMatrixRMaj;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ShapeTest {
    private static final Shape VECTOR = Shape.of(3, 1);
    private static final Shape SQUARE = Shape.of(2, 2);

    private final Shape packed = packed("z", VECTOR, "a", SQUARE);

    @Test
    void packsPartsInOrderIntoOneColumn() {
        assertThat(packed.parts().keySet()).containsExactly("z", "a");
        assertThat(packed).returns(7, Shape::rows).returns(1, Shape::columns).hasToString("{z=3x1, a=2x2}");
        assertThat(packed.offset("a")).isEqualTo(3);
    }

    @Test
    void aPartGoesInRowByRowAndComesOutAsACopy() {
        DMatrixRMaj column = packed.zeros();
        packed.insert("a", new DMatrixRMaj(new double[][] {{1, 2}, {3, 4}}), column);
        DMatrixRMaj part = packed.extract("a", column);
        assertThat(part.get(1, 0)).isEqualTo(3);
        part.zero();
        assertThat(column.data).containsExactly(0, 0, 0, 1, 2, 3, 4);
    }

    @Test
    void anUnknownPartListsTheKnownOnes() {
        assertRefused(() -> packed.part("b"), null, "no part 'b'; the parts are [z, a]");
        assertRefused(() -> packed.offset("b"), null, "no part 'b'; the parts are [z, a]");
    }

    @Test
    void aPartOfTheWrongSizeCannotSpillIntoItsNeighbour() {
        assertRefused(
                () -> packed.insert("z", Linalg.vector(1, 2, 3, 4), packed.zeros()), "z", "is 4x1, but must be 3x1");
    }

    @ParameterizedTest
    @CsvSource({"0, 1", "1, 0", "-2, -2", "65536, 65536", "2147483647, 1"})
    void refusesSizesThatNoMatrixHas(int rows, int columns) {
        assertRefused(() -> Shape.of(rows, columns), null, "not " + rows + "x" + columns);
    }

    @Test
    void refusesPartsThatAreTooManyOrTooFewTogether() {
        Shape huge = Shape.of(2_000_000_000, 1);
        assertRefused(() -> packed("a", huge, "b", huge), null, "not 4000000000x1");
        assertRefused(() -> Shape.packed(Map.of()), null, "not 0x1");
    }

    @Test
    void conformSpreadsANumberTurnsARowAndAlwaysCopies() {
        assertThat(SQUARE.conform("start", Linalg.vector(7)).data).containsExactly(7, 7, 7, 7);
        DMatrixRMaj turned = VECTOR.conform("start", new DMatrixRMaj(new double[][] {{1, 2, 3}}));
        assertThat(Shape.of(turned)).isEqualTo(VECTOR);
        assertThat(VECTOR.conform("start", turned).data)
                .containsExactly(1, 2, 3)
                .isNotSameAs(turned.data);
    }

    @Test
    void conformNeverReshapesAMatrix() {
        assertRefused(() -> Shape.of(3, 2).conform("start", new DMatrixRMaj(2, 3)), "start", "is 2x3, but must be 3x2");
        assertRefused(() -> SQUARE.conform("start", new DMatrixRMaj(4, 1)), "start", "is 4x1, but must be 2x2");
    }

    @ParameterizedTest
    @ValueSource(doubles = {Double.NaN, Double.NEGATIVE_INFINITY})
    void conformRefusesEntriesThatAreNotFinite(double entry) {
        assertRefused(() -> VECTOR.conform("start", Linalg.vector(0, 0, entry)), "start", "holds " + entry);
    }

    @Test
    void isAValueInWhichTheOrderOfPartsCounts() {
        Shape twin = packed("z", Shape.of(3, 1), "a", Shape.of(2, 2));
        assertThat(packed)
                .isEqualTo(twin)
                .hasSameHashCodeAs(twin)
                .isNotEqualTo(packed("a", SQUARE, "z", VECTOR))
                .isNotEqualTo(Shape.of(7, 1));
        assertThat(VECTOR).isNotEqualTo(Shape.of(1, 3));
    }

    private static Shape packed(String firstName, Shape first, String secondName, Shape second) {
        Map<String, Shape> parts = new LinkedHashMap<>();
        parts.put(firstName, first);
        parts.put(secondName, second);
        return Shape.packed(parts);
    }
}
