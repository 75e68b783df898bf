package dev.orthant.testkit;

import dev.orthant.api.function.Objective;
import dev.orthant.api.problem.Work;
import java.util.EnumMap;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.ejml.data.DMatrixRMaj;

/** Counts the evaluations that really take place, and ends a run that makes far too many. */
final class Meter {
    private static final long BUDGET = 2_000_000;

    private final Map<Work, Long> counts = new EnumMap<>(Work.class);

    synchronized void count(Work work) {
        if (counts.merge(work, 1L, Long::sum) > BUDGET) {
            throw new AssertionError("it is still evaluating after " + BUDGET + " calls");
        }
    }

    synchronized long counted(Work work) {
        return counts.getOrDefault(work, 0L);
    }

    /** Returns a cost with two derivatives whose every use is counted. */
    Objective watch(ToDoubleFunction<DMatrixRMaj> value, Objective.Gradient gradient, Objective.Hessian hessian) {
        return Objective.of(
                x -> {
                    count(Work.VALUE);
                    return value.applyAsDouble(x);
                },
                (x, out) -> {
                    count(Work.GRADIENT);
                    gradient.apply(x, out);
                },
                (x, u, out) -> {
                    count(Work.HESSIAN);
                    hessian.apply(x, u, out);
                });
    }
}
