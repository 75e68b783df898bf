package dev.orthant.formulas;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.orthant.api.Shape;
import dev.orthant.api.function.Differentiable;
import dev.orthant.api.function.Evaluation;
import dev.orthant.api.function.Formula;
import dev.orthant.api.function.Linearization;
import dev.orthant.api.function.Operator;
import dev.orthant.api.linalg.Linalg;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Random;
import org.ejml.data.DMatrixRMaj;
import org.ejml.data.DMatrixSparseCSC;

/** Matrices for tests, and shorthands for evaluating formulas. */
final class Fixtures {
    private Fixtures() {}

    static DMatrixRMaj gaussian(Random random, int rows, int columns) {
        DMatrixRMaj matrix = new DMatrixRMaj(rows, columns);
        Linalg.gaussian(random, matrix);
        return matrix;
    }

    static DMatrixRMaj gaussian(Random random, Shape shape) {
        return gaussian(random, shape.rows(), shape.columns());
    }

    static DMatrixSparseCSC sparse(Random random, int rows, int columns, int entries) {
        DMatrixSparseCSC matrix = new DMatrixSparseCSC(rows, columns);
        for (int k = 0; k < entries; k++) {
            matrix.set(random.nextInt(rows), random.nextInt(columns), random.nextGaussian());
        }
        return matrix;
    }

    /** Reads a matrix such as "1 2; 3 4". */
    static DMatrixRMaj matrix(String text) {
        return new DMatrixRMaj(Arrays.stream(text.split(";"))
                .map(row -> Arrays.stream(row.trim().split(" +"))
                        .mapToDouble(entry -> Double.parseDouble(entry.replace("Inf", "Infinity")))
                        .toArray())
                .toArray(double[][]::new));
    }

    static Shape packed(Object... namesAndShapes) {
        Map<String, Shape> parts = new LinkedHashMap<>();
        for (int i = 0; i < namesAndShapes.length; i += 2) {
            parts.put((String) namesAndShapes[i], (Shape) namesAndShapes[i + 1]);
        }
        return Shape.packed(parts);
    }

    static DMatrixRMaj value(Formula formula, DMatrixRMaj x) {
        return apply(formula.operator(Shape.of(x)), x);
    }

    static DMatrixRMaj apply(Operator operator, DMatrixRMaj x) {
        DMatrixRMaj out = dirty(operator.outputShape(Shape.of(x)));
        operator.apply(x, out);
        return out;
    }

    static Evaluation at(String formula, DMatrixRMaj x) {
        return Formulas.parse(formula).objective(Shape.of(x)).at(x);
    }

    static DMatrixRMaj gradient(Evaluation evaluation, DMatrixRMaj like) {
        DMatrixRMaj out = dirty(Shape.of(like));
        evaluation.gradient(out);
        return out;
    }

    static DMatrixRMaj hessian(Evaluation evaluation, DMatrixRMaj u) {
        DMatrixRMaj out = dirty(Shape.of(u));
        evaluation.hessian(u, out);
        return out;
    }

    static Linearization linearize(Operator operator, DMatrixRMaj x) {
        return operator.as(Differentiable.class).orElseThrow().linearize(x);
    }

    /** Returns an output that shows any entry left unwritten. */
    static DMatrixRMaj dirty(Shape shape) {
        DMatrixRMaj out = shape.zeros();
        out.fill(Double.NaN);
        return out;
    }

    /** Allows an error of {@code tolerance} times the sum of the expected size and {@code floor}. */
    static void assertClose(String label, DMatrixRMaj actual, DMatrixRMaj expected, double tolerance, double floor) {
        assertThat(Shape.of(actual)).as(label).isEqualTo(Shape.of(expected));
        assertThat(actual.data)
                .as(label)
                .containsExactly(expected.data, within(tolerance * (floor + Linalg.maxAbs(expected))));
    }
}
