package dev.orthant.formulas;

import static dev.orthant.formulas.Fixtures.assertClose;
import static dev.orthant.formulas.Fixtures.dirty;
import static dev.orthant.formulas.Fixtures.gaussian;
import static dev.orthant.formulas.RandomFormulas.VARIABLES;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.orthant.api.Shape;
import dev.orthant.api.function.Evaluation;
import dev.orthant.api.function.Formula;
import dev.orthant.api.function.Linearization;
import dev.orthant.api.function.Objective;
import dev.orthant.api.function.Operator;
import dev.orthant.api.linalg.Linalg;
import java.util.List;
import java.util.Random;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.junit.jupiter.api.Test;

/** Random formulas obey the laws of derivatives. A failure shows the formula. */
class RandomFormulasTest {
    private static final int COUNT = Integer.getInteger("formulas.count", 500);
    private static final double STEP = 1e-6;

    private static IntStream seeds() {
        return IntStream.range(0, COUNT);
    }

    private static Random random(int seed) {
        return new Random(seed * 0x9E3779B97F4A7C15L);
    }

    @Test
    void gradientsAndHessiansAgreeWithDifferences() {
        seeds().forEach(seed -> {
            Random random = random(seed);
            Formula formula = formula(random, 1, 1);
            Objective cost = formula.objective(VARIABLES);
            DMatrixRMaj x = gaussian(random, VARIABLES);
            DMatrixRMaj u = gaussian(random, VARIABLES);
            Evaluation here = cost.at(x);
            DMatrixRMaj gradient = Fixtures.gradient(here, x);
            double size = 1 + Math.abs(here.value()) + Linalg.norm(gradient);

            DMatrixRMaj slope = difference(y -> Linalg.vector(cost.at(y).value()), x, u);
            assertClose(formula.text(), Linalg.vector(Linalg.dot(gradient, u)), slope, 1e-6, size);
            DMatrixRMaj turn = difference(y -> Fixtures.gradient(cost.at(y), y), x, u);
            assertClose(formula.text(), Fixtures.hessian(here, u), turn, 1e-5, size);
        });
    }

    @Test
    void jacobiansAgreeWithDifferencesAndWithTheirAdjoints() {
        seeds().forEach(seed -> {
            Random random = random(-seed);
            Formula formula = formula(random, 1 + seed % 3, 1 + seed / 3 % 3);
            checkJacobian(formula.text(), formula.operator(VARIABLES), random);
        });
    }

    @Test
    void theGradientInOneVariableIsThatPartOfTheWholeAndHasAJacobian() {
        seeds().forEach(seed -> {
            Random random = random(seed + COUNT);
            Formula formula = formula(random, 1, 1);
            String name = List.of("X", "v", "s").get(seed % 3);
            Operator partial = formula.gradient(name, VARIABLES);
            DMatrixRMaj x = gaussian(random, VARIABLES);

            DMatrixRMaj whole = Fixtures.gradient(formula.objective(VARIABLES).at(x), x);
            assertClose(formula.text(), Fixtures.apply(partial, x), VARIABLES.extract(name, whole), 1e-11, 1);
            checkJacobian(formula.text(), partial, random);
        });
    }

    @Test
    void anEvaluationThatMovedGivesTheBitsOfANewOneInAnyOrder() {
        seeds().limit(COUNT / 2).forEach(seed -> {
            Random random = random(seed);
            Formula formula = formula(random, 1, 1);
            Objective cost = formula.objective(VARIABLES);
            DMatrixRMaj x = gaussian(random, VARIABLES);
            DMatrixRMaj u = gaussian(random, VARIABLES);
            Evaluation moved = cost.at(x);
            Fixtures.hessian(moved, x);
            moved.value();
            Linalg.gaussian(random, x);
            assertThat(moved.moveTo(x)).isTrue();

            Evaluation fresh = formula.objective(VARIABLES).at(x.copy());
            double value = fresh.value();
            DMatrixRMaj gradient = Fixtures.gradient(fresh, x);
            assertClose(formula.text(), Fixtures.hessian(moved, u), Fixtures.hessian(fresh, u), 0, 0);
            assertClose(formula.text(), Fixtures.gradient(moved, x), gradient, 0, 0);
            assertThat(moved.value()).as(formula.text()).isEqualTo(value);
        });
    }

    private static Formula formula(Random random, int rows, int columns) {
        RandomFormulas formulas = new RandomFormulas(random);
        return Formulas.parse(formulas.of(rows, columns, 1 + random.nextInt(4)), formulas.data());
    }

    private static void checkJacobian(String text, Operator operator, Random random) {
        Shape shape = operator.outputShape(VARIABLES);
        DMatrixRMaj x = gaussian(random, VARIABLES);
        DMatrixRMaj u = gaussian(random, VARIABLES);
        DMatrixRMaj w = gaussian(random, shape);
        DMatrixRMaj value = dirty(shape);
        DMatrixRMaj pushed = dirty(shape);
        DMatrixRMaj pulled = dirty(VARIABLES);
        DMatrixRMaj jacobian = dirty(Shape.of(shape.size(), VARIABLES.size()));
        Linearization here = Fixtures.linearize(operator, x);
        here.adjoint(w, pulled);
        here.apply(u, pushed);
        here.jacobian(jacobian);
        here.value(value);
        double size = 1 + Linalg.norm(value) + Linalg.norm(jacobian);

        assertClose(text, value, Fixtures.apply(operator, x), 0, 0);
        assertClose(text, pushed, difference(y -> Fixtures.apply(operator, y), x, u), 1e-5, size);
        assertThat(Linalg.dot(u, pulled)).as(text).isCloseTo(Linalg.dot(pushed, w), within(1e-11 * size));
        DMatrixRMaj product = CommonOps_DDRM.mult(jacobian, u, null);
        product.reshape(shape.rows(), shape.columns(), true);
        assertClose(text, product, pushed, 1e-11, size);
    }

    private static DMatrixRMaj difference(UnaryOperator<DMatrixRMaj> function, DMatrixRMaj x, DMatrixRMaj u) {
        DMatrixRMaj ahead = function.apply(CommonOps_DDRM.add(x, STEP, u, null));
        DMatrixRMaj behind = function.apply(CommonOps_DDRM.add(x, -STEP, u, null));
        return CommonOps_DDRM.add(0.5 / STEP, ahead, -0.5 / STEP, behind, null);
    }
}
