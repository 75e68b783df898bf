package dev.orthant.api.function;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import dev.orthant.api.linalg.Linalg;
import java.util.List;
import org.ejml.data.DMatrixRMaj;
import org.junit.jupiter.api.Test;

/** The cost is the cube of the first entry, and its derivatives write that entry alone. */
class ObjectiveTest {
    private static final Objective.Gradient GRADIENT = (x, out) -> out.set(0, 3 * x.get(0) * x.get(0));
    private static final Objective.Hessian HESSIAN = (x, u, out) -> out.set(0, 6 * x.get(0) * u.get(0));

    private final DMatrixRMaj point = Linalg.vector(2, 5);

    private static double cube(DMatrixRMaj x) {
        return Math.pow(x.get(0), 3);
    }

    @Test
    void saysWhichDerivativesItHasAndOfWhatKind() {
        assertThat(List.of(
                        Objective.of(ObjectiveTest::cube),
                        Objective.of(ObjectiveTest::cube, GRADIENT),
                        Objective.of(ObjectiveTest::cube, GRADIENT, HESSIAN),
                        Objective.riemannian(ObjectiveTest::cube, GRADIENT),
                        Objective.riemannian(ObjectiveTest::cube, GRADIENT, HESSIAN)))
                .extracting(Objective::order, Objective::isRiemannian)
                .containsExactly(tuple(0, false), tuple(1, false), tuple(2, false), tuple(1, true), tuple(2, true));
    }

    @Test
    void entriesThatALambdaLeavesAloneAreZero() {
        Evaluation at = Objective.of(ObjectiveTest::cube, GRADIENT, HESSIAN).at(point);
        DMatrixRMaj out = Linalg.vector(Double.NaN, Double.NaN);
        at.hessian(Linalg.vector(10, 1), out);
        assertThat(out.data).containsExactly(120, 0);
        out.fill(Double.NaN);
        at.gradient(out);
        assertThat(out.data).containsExactly(12, 0);
        assertThat(at.value()).isEqualTo(8);
    }

    @Test
    void evaluationsKeepTheirOwnPoints() {
        Objective objective = Objective.of(ObjectiveTest::cube);
        Evaluation first = objective.at(point);
        assertThat(objective.at(Linalg.vector(3, 0)).value()).isEqualTo(27);
        assertThat(first.value()).isEqualTo(8);
    }

    @Test
    void aMissingDerivativeIsAnErrorAndNotZero() {
        assertThatThrownBy(() -> Objective.of(ObjectiveTest::cube).at(point).gradient(point.createLike()))
                .isInstanceOf(UnsupportedOperationException.class)
                .hasMessageContaining("no gradient");
        assertThatThrownBy(() ->
                        Objective.of(ObjectiveTest::cube, GRADIENT).at(point).hessian(point, point.createLike()))
                .isInstanceOf(UnsupportedOperationException.class)
                .hasMessageContaining("no Hessian");
    }
}
