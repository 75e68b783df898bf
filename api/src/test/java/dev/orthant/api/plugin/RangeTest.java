package dev.orthant.api.plugin;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RangeTest {
    @Test
    void includesABoundOnlyIfAsked() {
        Range halfOpen = Range.ALL.from(0, true).to(1, false);
        assertThat(List.of(-Double.MIN_VALUE, -0.0, 0.0, Math.nextDown(1.0), 1.0))
                .map(halfOpen::contains)
                .containsExactly(false, true, true, true, false);
        Range other = Range.ALL.to(1, true).from(0, false);
        assertThat(List.of(0.0, Double.MIN_VALUE, 1.0, Math.nextUp(1.0)))
                .map(other::contains)
                .containsExactly(false, true, true, false);
    }

    @ParameterizedTest
    @ValueSource(doubles = {Double.NaN, Double.POSITIVE_INFINITY, Double.NEGATIVE_INFINITY})
    void holdsOnlyFiniteNumbers(double value) {
        assertThat(Range.ALL.contains(value)).isFalse();
        assertThat(Range.ALL
                        .from(Double.NEGATIVE_INFINITY, true)
                        .to(Double.POSITIVE_INFINITY, true)
                        .contains(value))
                .isFalse();
    }

    @Test
    void readsAsWords() {
        assertThat(Range.ALL).hasToString("");
        assertThat(Range.ALL.from(0, false).to(0.5, true)).hasToString("above 0 and at most 0.5");
        assertThat(Range.ALL.from(-3, true).to(1e20, false)).hasToString("at least -3 and below 1.0E20");
    }
}
