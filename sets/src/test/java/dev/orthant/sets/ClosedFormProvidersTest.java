package dev.orthant.sets;

import static dev.orthant.sets.Examples.INF;
import static dev.orthant.sets.Examples.assertNear;
import static dev.orthant.sets.Examples.gaussian;
import static dev.orthant.sets.Examples.matrix;
import static dev.orthant.sets.Examples.project;
import static dev.orthant.sets.Examples.v;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.orthant.api.InvalidInputException;
import dev.orthant.api.Shape;
import dev.orthant.api.function.Operator;
import dev.orthant.api.plugin.Configured;
import dev.orthant.api.plugin.Kind;
import dev.orthant.api.plugin.Option;
import dev.orthant.api.plugin.Options;
import dev.orthant.api.plugin.Provider;
import dev.orthant.api.plugin.Registry;
import dev.orthant.api.set.ConvexSet;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ejml.data.DMatrix;
import org.ejml.data.DMatrixRMaj;
import org.ejml.data.DMatrixSparseCSC;
import org.ejml.data.DMatrixSparseTriplet;
import org.ejml.ops.DConvertMatrixStruct;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class ClosedFormProvidersTest {
    private static final Registry REGISTRY = Registry.load();
    private static final Shape THREE = Shape.of(3, 1);

    /** A plugin as a problem file gives it: a name, then keys and values in turn. */
    private record Given<T>(Kind<T> kind, String name, List<Object> pairs) implements Configured<T> {
        @Override
        public T create() {
            return make(Options.builder());
        }

        @Override
        public T create(Shape hint) {
            return make(Options.builder().shapeHint(hint));
        }

        @SuppressWarnings("unchecked") // The tests pair each key with a value of its type.
        private T make(Options.Builder options) {
            Provider<T> provider = REGISTRY.provider(kind, name);
            for (int k = 0; k < pairs.size(); k += 2) {
                Object key = pairs.get(k);
                Option<?> option = provider.declaration().options().stream()
                        .filter(declared -> declared.name().equals(key))
                        .findFirst()
                        .orElseThrow();
                options.set((Option<Object>) option, pairs.get(k + 1));
            }
            return provider.create(options.build());
        }
    }

    private static Given<ConvexSet> set(String name, Object... pairs) {
        return new Given<>(Kind.SET, name, List.of(pairs));
    }

    private static Given<Operator> operator(String name, Object... pairs) {
        return new Given<>(Kind.OPERATOR, name, List.of(pairs));
    }

    static Stream<Configured<ConvexSet>> sizeless() {
        return Stream.of(
                set("space"),
                set("nonnegative"),
                set("point", "at", v(2)),
                set("box", "lower", v(-INF), "upper", v(1)),
                set("ball"),
                set("l1-ball", "center", v(1)),
                set("nuclear-ball"),
                set("ellipsoid", "axes", v(2)),
                set("halfspace", "normal", v(1)),
                set("hyperplane", "normal", v(1)),
                set("slab", "normal", v(1), "upper", v(1)),
                set("simplex"),
                set("second-order-cone"),
                set("psd-cone"),
                set("translation", "set", set("ball"), "shift", v(1)),
                set("scaling", "set", set("simplex"), "factor", 2.0));
    }

    @ParameterizedTest
    @MethodSource("sizeless")
    void aSetWithoutASizeTakesAnyShape(Configured<ConvexSet> given) {
        ConvexSet set = given.create();
        assertThat(set.shape()).isEmpty();
        assertThat(set.contains(project(set, gaussian(3, 3, 1)))).isTrue();
    }

    @Test
    void aRowServesForAColumnAndANumberSpreads() {
        Configured<ConvexSet> box = set("box", "lower", matrix(1, 0, 1, 2), "upper", v(5));
        assertThat(box.create().shape()).contains(THREE);
        assertThat(box.create(Shape.of(1, 3)).shape()).contains(Shape.of(1, 3));
        assertNear(project(box.create(THREE), v(9, 0, 3)), 5, 1, 3);
        assertNear(project(set("affine", "matrix", v(1, 1, 1), "vector", v(3)).create(THREE), v(0, 0, 0)), 1, 1, 1);
        assertNear(project(set("subspace", "vectors", v(1, 1, 0)).create(), v(1, 2, 3)), 1.5, 1.5, 0);
    }

    @Test
    void manySparseEquationsStaySparse() {
        int pairs = 1500;
        DMatrixSparseTriplet sums = new DMatrixSparseTriplet(pairs, 2 * pairs, 2 * pairs);
        IntStream.range(0, 2 * pairs).forEach(j -> sums.addItem(j / 2, j, 1));
        DMatrix matrix = DConvertMatrixStruct.convert(sums, (DMatrixSparseCSC) null);
        ConvexSet set = set("affine", "matrix", matrix, "vector", v(1)).create();
        assertThat(set).isInstanceOf(Polyhedron.class);
        assertThat(project(set, new DMatrixRMaj(2 * pairs, 1)).data).containsOnly(new double[] {0.5}, within(1e-12));
    }

    @Test
    void aProductInfersTheSizesThatItCan() {
        Configured<ConvexSet> open = set("product", "sets", List.of(set("point", "at", v(7, 8)), set("simplex")));
        assertNear(project(open.create(Shape.of(4, 1)), v(0, 0, 1, 1)), 7, 8, 0.5, 0.5);
        Configured<ConvexSet> square = set(
                "product", "sets", List.of(set("psd-cone"), set("ball")), "sizes", List.of(List.of(2, 2), List.of(1)));
        assertNear(project(square.create(), v(1, 0, -4, 1, 3)), 1.5, -1.5, -1.5, 1.5, 1);
    }

    @Test
    void anOperatorTellsTheSizeThatItsPartsFix() {
        Configured<Operator> open = operator("projection", "set", set("ball"));
        Configured<Operator> fixed = operator("reflection", "set", set("point", "at", v(1, 2, 3)));
        Stream.of(
                        operator("composition", "operators", List.of(open, fixed, open)),
                        operator("averaging", "operators", List.of(open, fixed), "weights", List.of(1.0, 2.0)),
                        operator("relaxation", "operator", fixed),
                        operator(
                                "projected-step",
                                "set",
                                set("ball"),
                                "operator",
                                operator("affine", "matrix", gaussian(3, 3, 1))))
                .forEach(given ->
                        assertThat(given.create().outputShape(Shape.of(1, 1))).isEqualTo(THREE));
    }

    static Stream<Arguments> mistakes() {
        Configured<Operator> narrow = operator("affine", "matrix", matrix(1, 1, 2, 3));
        Configured<Operator> ball = operator("projection", "set", set("ball"));
        return Stream.of(
                Arguments.of("upper", set("box", "lower", v(0, 2, 0), "upper", v(1))),
                Arguments.of("lower", set("box", "lower", v(0, 0))),
                Arguments.of("lower", set("box", "lower", v(Double.NaN))),
                Arguments.of("lower", set("simplex", "lower", v(INF))),
                Arguments.of("at", set("point", "at", v(INF))),
                Arguments.of("radius", set("ball", "radius", -1.0)),
                Arguments.of("normal", set("halfspace", "normal", v(0, 0, 0))),
                Arguments.of("upper", set("slab", "normal", v(1), "lower", v(1), "upper", v(0))),
                Arguments.of("lower", set("slab", "normal", v(1), "lower", v(1, 2, 3))),
                Arguments.of("vectors", set("subspace", "vectors", matrix(1, 1, 2))),
                Arguments.of("vector", set("affine", "matrix", matrix(1, 1, 2, 3), "vector", v(1, 2))),
                Arguments.of("matrix", set("affine", "matrix", matrix(1, 1, INF, 3))),
                Arguments.of("axes", set("ellipsoid")),
                Arguments.of("axes", set("ellipsoid", "axes", v(1, 0, 1))),
                Arguments.of("matrix", set("ellipsoid", "matrix", matrix(3, 1, 2, 0, 2, 1, 0, 0, 0, 1))),
                Arguments.of("factor", set("scaling", "set", set("ball"), "factor", 0.0)),
                Arguments.of("sizes", set("product", "sets", List.of(set("ball"), set("ball")))),
                Arguments.of("sizes", set("product", "sets", List.of(set("ball")), "sizes", List.of(List.of(2)))),
                Arguments.of("matrix", operator("affine", "matrix", matrix(2, 1, 2, 3, 4))),
                Arguments.of("offset", operator("affine", "matrix", gaussian(3, 3, 1), "offset", v(1, 2))),
                Arguments.of("operator", operator("relaxation", "operator", narrow)),
                Arguments.of("operator", operator("projected-step", "set", set("ball"), "operator", narrow)),
                Arguments.of("operators", operator("averaging", "operators", List.of(ball, narrow))),
                Arguments.of(
                        "weights", operator("averaging", "operators", List.of(ball), "weights", List.of(1.0, 2.0))));
    }

    @ParameterizedTest
    @MethodSource("mistakes")
    void aMistakeIsBlamedOnItsKey(String key, Configured<?> given) {
        assertThatThrownBy(() -> given.create(THREE))
                .isInstanceOfSatisfying(
                        InvalidInputException.class,
                        refusal -> assertThat(refusal.key()).contains(key));
    }

    @Test
    void aPointOfTheWrongShapeIsRefused() {
        assertThatThrownBy(() -> operator("affine", "matrix", matrix(1, 1, 4)).create(Shape.of(1, 1)))
                .hasMessageContaining("square");
        assertThatThrownBy(() -> set("psd-cone").create(THREE)).hasMessageContaining("square");
        assertThatThrownBy(() -> project(new Ball(v(0, 0), 1), v(1, 2, 3))).hasMessageContaining("2 entries");
    }
}
