package dev.orthant.manifolds;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.orthant.api.InvalidInputException;
import dev.orthant.api.Shape;
import dev.orthant.api.manifold.Manifold;
import dev.orthant.api.plugin.Configured;
import dev.orthant.api.plugin.Kind;
import dev.orthant.api.plugin.Option;
import dev.orthant.api.plugin.Options;
import dev.orthant.api.plugin.Registry;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ProvidersTest {
    private final Registry registry = Registry.load();

    @Test
    void everyPluginIsFoundUnderItsName() {
        assertThat(registry.providers(Kind.MANIFOLD))
                .extracting(provider -> provider.declaration().name())
                .contains("euclidean", "grassmann", "product", "sphere", "stiefel", "spd", "rotations")
                .hasSize(24);
        assertThat(registry.providers(Kind.RETRACTION))
                .allMatch(provider -> provider.create(Options.none())
                        .name()
                        .equals(provider.declaration().name()))
                .extracting(provider -> provider.declaration().name())
                .containsExactly("cayley", "exponential", "projection", "qr");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            euclidean | 3 |   |   |   | Euclidean(3)
            euclidean | 3 | 2 | 5 | 5 | Euclidean(3, 2)
            euclidean |   |   | 1 | 4 | Euclidean(1, 4)
            euclidean | 4 |   | 1 | 4 | Euclidean(4)
            euclidean |   | 1 | 1 | 4 | Euclidean(4)
            euclidean | 3 |   | 3 | 2 | Euclidean(3, 2)
            euclidean | 3 |   | 1 | 1 | Euclidean(3)
            sphere    |   |   | 1 | 4 | Sphere(4)
            sphere    |   |   | 4 | 1 | Sphere(4)
            sphere    | 3 |   | 4 | 2 | Sphere(3)
            stiefel   |   |   | 4 | 2 | Stiefel(4, 2)
            stiefel   |   |   | 1 | 4 | Stiefel(4, 1)
            grassmann |   | 2 | 5 | 1 | Grassmann(5, 2)
            grassmann | 4 | 2 |   |   | Grassmann(4, 2)
            """)
    void optionsComeFirstAndTheHintFillsTheRest(
            String name, Integer n, Integer p, Integer rows, Integer columns, String expected) {
        assertThat(create(name, n, p, rows == null ? null : Shape.of(rows, columns)))
                .hasToString(expected);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            euclidean |   |   |   | n | size is unknown
            sphere    |   |   |   | n | size is unknown
            stiefel   | 4 |   |   | p | size is unknown
            sphere    |   | 3 | 2 | n | not 3x2 matrices
            grassmann |   | 2 | 3 | p | at most n
            """)
    void aSizeThatIsMissingOrImpossibleNamesItsOption(
            String name, Integer n, Integer rows, Integer columns, String key, String cause) {
        assertThatThrownBy(() -> create(name, n, null, rows == null ? null : Shape.of(rows, columns)))
                .hasMessageContaining(cause)
                .isInstanceOfSatisfying(
                        InvalidInputException.class, e -> assertThat(e.key()).hasValue(key));
    }

    @Test
    void aPackedHintFeedsTheFactorsByName() {
        Map<String, Configured<Manifold>> factors = new LinkedHashMap<>();
        factors.put("z", configured("stiefel", null));
        factors.put("a", configured("sphere", 3));
        Options options = Options.builder()
                .set(Option.mapOf(Option.plugin("factors", "", Kind.MANIFOLD)), factors)
                .shapeHint(Shape.packed(Map.of("z", Shape.of(4, 2))))
                .build();
        assertThat(registry.provider(Kind.MANIFOLD, "product").create(options))
                .hasToString("Product(z: Stiefel(4, 2), a: Sphere(3))");
    }

    private Configured<Manifold> configured(String name, Integer n) {
        return new Configured<>() {
            @Override
            public Manifold create() {
                return ProvidersTest.this.create(name, n, null, null);
            }

            @Override
            public Manifold create(Shape hint) {
                return ProvidersTest.this.create(name, n, null, hint);
            }
        };
    }

    private Manifold create(String name, Integer n, Integer p, Shape hint) {
        Options.Builder options = Options.builder();
        Optional.ofNullable(n).ifPresent(value -> options.set(Option.integer("n", ""), value));
        Optional.ofNullable(p).ifPresent(value -> options.set(Option.integer("p", ""), value));
        Optional.ofNullable(hint).ifPresent(options::shapeHint);
        return registry.provider(Kind.MANIFOLD, name).create(options.build());
    }
}
