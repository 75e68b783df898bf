package dev.orthant.api;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SpellingTest {
    private static final List<String> NAMES = List.of("sphere", "stiefel", "trust-region", "max-seconds", "qr");

    @ParameterizedTest
    @CsvSource({
        "spere, sphere",
        "spheere, sphere",
        "sfere, ",
        "steifel, stiefel",
        "STIEFEL, stiefel",
        "Trust_Region, trust-region",
        "trust region, trust-region",
        "maxSeconds, max-seconds",
        "rq, qr",
        "lu, ",
        "torus, ",
        "'', "
    })
    void suggestsOnlyWhatASlipCouldExplain(String typed, String meant) {
        assertThat(Spelling.nearest(typed, NAMES)).isEqualTo(Optional.ofNullable(meant));
    }

    @Test
    void prefersTheNearerNameAndThenTheEarlier() {
        assertThat(Spelling.nearest("rotatio", List.of("rotations", "rotation")))
                .hasValue("rotation");
        assertThat(Spelling.nearest("bell", List.of("ball", "bill"))).hasValue("ball");
    }

    @Test
    void adviceSuggestsOrElseLists() {
        assertThat(Spelling.advice("spher", NAMES)).isEqualTo("did you mean 'sphere'?");
        assertThat(Spelling.advice("torus", List.of("sphere", "qr"))).isEqualTo("known: sphere, qr");
        assertThat(Spelling.advice("torus", List.of())).isEqualTo("there are none");
    }

    @Test
    void namesAClassAsPluginsAreNamed() {
        assertThat(Spelling.nameOf(InvalidInputException.class)).isEqualTo("invalid-input-exception");
        assertThat(Spelling.nameOf(new Object() {}.getClass())).isEqualTo("anonymous");
    }
}
