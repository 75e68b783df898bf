package dev.orthant.api.plugin;

import static dev.orthant.api.Refusals.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import dev.orthant.api.Shape;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class OptionsTest {
    private static final Option<Integer> COUNT =
            Option.integer("count", "how many are wanted").atLeast(1);

    @Test
    void aValueGivenComesBeforeTheDefault() {
        Option<Integer> withDefault = COUNT.orElse(3);
        assertThat(Options.none().get(withDefault)).isEqualTo(3);
        assertThat(Options.builder().set(withDefault, 5).build().get(withDefault))
                .isEqualTo(5);
    }

    @Test
    void aMissingValueIsRefusedWithItsHelp() {
        assertThat(Options.none().find(COUNT)).isEmpty();
        assertRefused(() -> Options.none().get(COUNT), "count", "count is missing: how many are wanted");
    }

    @Test
    void aValueIsCheckedWhenItIsSet() {
        assertRefused(() -> Options.builder().set(COUNT, 0), "count", "at least 1");
    }

    @Test
    void laterChangesToTheBuilderDoNotReachThem() {
        Options.Builder builder = Options.builder().set(COUNT, 1);
        Options first = builder.build();
        Options second = builder.set(COUNT, 2).shapeHint(Shape.of(4, 1)).build();
        assertThat(List.of(first, second))
                .extracting(options -> options.get(COUNT), Options::shapeHint)
                .containsExactly(tuple(1, Optional.empty()), tuple(2, Optional.of(Shape.of(4, 1))));
    }
}
