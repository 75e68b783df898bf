package dev.orthant.solvers.projection;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.orthant.api.Shape;
import dev.orthant.api.feasibility.Feasibility;
import dev.orthant.api.function.LinearOperator;
import dev.orthant.api.function.Objective;
import dev.orthant.api.linalg.Linalg;
import dev.orthant.api.minimize.ConstrainedMinimization;
import dev.orthant.api.problem.Problem;
import dev.orthant.api.set.ConvexSet;
import dev.orthant.api.solver.Result;
import dev.orthant.api.solver.Status;
import dev.orthant.sets.Box;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;

/** Short ways to state problems, and to compare points. */
final class Problems {
    private Problems() {}

    /** A function of an entry's position and value. */
    interface Term {
        double at(int position, double value);
    }

    /** Returns the problem of minimising scale times a sum of terms. */
    static Problem sum(ConvexSet set, int size, double scale, Term value, Term slope) {
        Objective cost = Objective.of(
                x -> scale
                        * IntStream.range(0, size)
                                .mapToDouble(i -> value.at(i, x.data[i]))
                                .sum(),
                (x, out) -> Arrays.setAll(out.data, i -> scale * slope.at(i, x.data[i])));
        return ConstrainedMinimization.minimize(set, Shape.of(size, 1), cost);
    }

    static Problem rosenbrock(ConvexSet set, double scale) {
        Objective cost = Objective.of(
                x -> scale * (100 * Math.pow(x.get(1) - x.get(0) * x.get(0), 2) + Math.pow(1 - x.get(0), 2)),
                (x, out) -> {
                    double valley = x.get(1) - x.get(0) * x.get(0);
                    out.set(0, scale * (-400 * valley * x.get(0) - 2 * (1 - x.get(0))));
                    out.set(1, scale * 200 * valley);
                });
        return ConstrainedMinimization.minimize(set, Shape.of(2, 1), cost);
    }

    static Problem meet(ConvexSet... sets) {
        return Feasibility.of(List.of(sets), Shape.of(2, 1));
    }

    static LinearOperator matrix(double scale, double[]... rows) {
        DMatrixRMaj matrix = new DMatrixRMaj(rows);
        CommonOps_DDRM.scale(scale, matrix);
        return LinearOperator.of(matrix);
    }

    static double[] row(double... entries) {
        return entries;
    }

    static DMatrixRMaj scaled(double scale, double... entries) {
        return Linalg.vector(Arrays.stream(entries).map(entry -> scale * entry).toArray());
    }

    static Box point(double scale, double... entries) {
        return Box.point(scaled(scale, entries));
    }

    static void requireEnd(Result result, Status status, double accuracy, double... x) {
        assertThat(result.status()).as("%s", result).isEqualTo(status);
        assertThat(result.x().data).as("%s", result).containsExactly(x, within(accuracy));
    }

    static long evaluations(Result result) {
        return result.evaluations().values().stream().mapToLong(Long::longValue).sum();
    }
}
