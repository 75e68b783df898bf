package dev.orthant.api.plugin;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DeclarationTest {
    @ParameterizedTest
    @ValueSource(strings = {"cq", "trust-region", "l1-ball", "so-3"})
    void takesLowerCaseWordsJoinedByHyphens(String name) {
        assertThat(Declaration.builder(name, "").build().name()).isEqualTo(name);
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "Sphere", "trust_region", "trust region", "2d", "-qr", "qr-", "a--b", "poincaré"})
    void refusesOtherNames(String name) {
        assertThatThrownBy(() -> Declaration.builder(name, ""))
                .hasMessage("'" + name + "' is not lower-case words joined by hyphens");
    }

    @Test
    void refusesAnOptionWhoseNameIsTaken() {
        assertThatThrownBy(() -> Declaration.builder("toy", "")
                        .options(Option.flag("n", ""))
                        .options(Option.text("n", "")))
                .hasMessage("toy: the option name 'n' is taken");
        assertThatThrownBy(() -> Declaration.builder("toy", "").options(Option.text("type", "")))
                .hasMessage("toy: the option name 'type' is taken");
    }

    @Test
    void keepsWhatWasDeclaredInOrder() {
        Declaration.Builder builder = Declaration.builder("toy", "A toy")
                .options(Option.flag("z", ""), Option.flag("a", ""))
                .assumes("First.")
                .assumes("Second.")
                .example("solver: toy");
        Declaration declaration = builder.build();
        builder.options(Option.flag("late", "")).assumes("Late.");
        assertThat(declaration.options()).extracting(Option::name).containsExactly("z", "a");
        assertThat(declaration.assumptions()).containsExactly("First.", "Second.");
        assertThat(declaration).returns("A toy", Declaration::summary).returns("solver: toy", Declaration::example);
    }
}
