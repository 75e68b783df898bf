package dev.orthant.solvers.equilibrium;

import static org.assertj.core.api.Assertions.assertThat;

import dev.orthant.api.Shape;
import dev.orthant.api.function.LinearOperator;
import dev.orthant.api.function.Operator;
import dev.orthant.api.linalg.Linalg;
import dev.orthant.api.set.ConvexSet;
import dev.orthant.api.solver.Result;
import dev.orthant.api.solver.Status;
import dev.orthant.api.variational.VariationalInequality;
import dev.orthant.formulas.Formulas;
import dev.orthant.sets.Box;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleFunction;
import org.ejml.data.DMatrix;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;

/**
 * A variational inequality with its known solutions, if they are isolated. The operator is a formula in y = x/b, times a, so
 * that both it and the point can be scaled.
 */
record Inequality(
        String name,
        int size,
        String formula,
        Map<String, DMatrix> data,
        DoubleFunction<ConvexSet> set,
        List<DMatrixRMaj> solutions) {
    static final DoubleFunction<ConvexSet> SPACE = b -> ConvexSet.space();
    static final DoubleFunction<ConvexSet> ORTHANT = b -> Box.nonnegative();

    static Inequality of(String name, String formula, DoubleFunction<ConvexSet> set, double... solution) {
        return new Inequality(name, solution.length, formula, Map.of(), set, List.of(Linalg.vector(solution)));
    }

    /** States one whose answers can only be checked by their residual. */
    static Inequality open(String name, int size, String formula, DoubleFunction<ConvexSet> set) {
        return new Inequality(name, size, formula, Map.of(), set, List.of());
    }

    /** Returns the affine problem whose operator has this value at this solution. */
    static Inequality planted(
            String name, DMatrix matrix, DMatrixRMaj solution, DMatrixRMaj value, DoubleFunction<ConvexSet> set) {
        DMatrixRMaj offset = value.createLike();
        LinearOperator.of(matrix).apply(solution, offset);
        Linalg.combine(1, value, -1, offset, offset);
        return new Inequality(
                name, value.numRows, "M * y + q", Map.of("M", matrix, "q", offset), set, List.of(solution));
    }

    Inequality or(double... solution) {
        return new Inequality(name, size, formula, data, set, List.of(solutions.get(0), Linalg.vector(solution)));
    }

    Inequality with(Map<String, DMatrix> names) {
        return new Inequality(name, size, formula, names, set, solutions);
    }

    Operator operator(double a, double b) {
        String inX = formula.replaceAll("\\by\\b(\\([^)]*\\))?", "(x$1 / " + b + ")");
        return Formulas.parse(a + " * (" + inX + ")", data).operator(Shape.of(size, 1));
    }

    VariationalInequality problem(double a, double b) {
        return VariationalInequality.of(operator(a, b), set.apply(b), Shape.of(size, 1));
    }

    VariationalInequality problem() {
        return problem(1, 1);
    }

    /** Returns the problem with an operator that hides its derivative. */
    VariationalInequality opaque() {
        return VariationalInequality.of(hidden(operator(1, 1)), set.apply(1), Shape.of(size, 1));
    }

    @SuppressWarnings("UnnecessaryMethodReference") // The reference drops the capabilities.
    private static Operator hidden(Operator operator) {
        return operator::apply;
    }

    /** Returns the largest error of an entry of x/b, or its residual by the plain formula if no solution is known. */
    double error(DMatrixRMaj x, double b) {
        DMatrixRMaj y = x.createLike();
        CommonOps_DDRM.divide(x, b, y);
        DMatrixRMaj stepped = y.createLike();
        operator(1, 1).apply(y, stepped);
        Linalg.combine(1, y, -1, stepped, stepped);
        set.apply(1).project(stepped, stepped);
        return (solutions.isEmpty() ? List.of(stepped) : solutions)
                .stream()
                        .mapToDouble(solution -> Linalg.maxAbs(CommonOps_DDRM.subtract(y, solution, null))
                                / Math.max(1, Linalg.maxAbs(solution)))
                        .min()
                        .orElseThrow();
    }

    void requireSolved(Result result, double b) {
        assertThat(result.status()).as("%s: %s", name, result).isEqualTo(Status.CONVERGED);
        assertThat(error(result.x(), b)).as("the error on %s", name).isLessThan(1e-7);
    }

    @Override
    public String toString() {
        return name;
    }
}
