package dev.orthant.sets;

import static dev.orthant.sets.Examples.INF;
import static dev.orthant.sets.Examples.assertNear;
import static dev.orthant.sets.Examples.gaussian;
import static dev.orthant.sets.Examples.project;
import static dev.orthant.sets.Examples.times;
import static dev.orthant.sets.Examples.v;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.orthant.api.linalg.Parallel;
import dev.orthant.api.set.EmptySetException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SimplexTest {
    @Test
    void knownProjections() {
        assertNear(project(new Simplex(), v(0.4, 0.5, 0.6)), 7.0 / 30, 10.0 / 30, 13.0 / 30);
        assertNear(project(new Simplex(1, 0, 0.3), v(0.6, 0.6, 0.1, 0.1)), 0.3, 0.3, 0.2, 0.2);
        assertNear(project(new Simplex(1, 0.05, INF), v(0.9, 0.3, -0.2)), 0.775, 0.175, 0.05);
        assertNear(project(new Simplex(), v(1e17, 1e17)), 0.5, 0.5);
        assertNear(project(new Simplex(1, v(0, 0.7), v(INF)), v(1e200, 1e200)), 0.3, 0.7);
        assertNear(project(new Simplex(1, -1e200, 1e200), v(3, 1)), 1.5, -0.5);
        assertNear(project(new Simplex(0), v(3, 1)), 0, 0);
    }

    @Test
    void boundsThatJustReachTheTotalLeaveOnePoint() {
        assertNear(project(new Simplex(0.3, 0.1, INF), v(5, 0, -1)), 0.1, 0.1, 0.1);
        assertNear(project(new Simplex(2.1, 0, 0.7), v(5, 0, -1)), 0.7, 0.7, 0.7);
    }

    @Test
    void boundsThatMissTheTotalMakeAnEmptySet() {
        assertThatThrownBy(() -> project(new Simplex(1, 0, 0.1), v(1, 2, 3)))
                .isInstanceOf(EmptySetException.class)
                .hasMessageContaining("upper");
        assertThatThrownBy(() -> new Simplex(1, v(0.5, 0.6), v(1)).minimizeLinear(v(1, 2), v(0, 0)))
                .isInstanceOf(EmptySetException.class)
                .hasMessageContaining("lower");
    }

    @Test
    void agreesWithExactBisectionOnTiesAndOffsets() {
        RandomGenerator random = new SplittableRandom(1);
        double[] offsets = {0, 0, 1e8, 1e15, -1e17};
        for (int trial = 0; trial < 200; trial++) {
            int size = 2 + random.nextInt(20);
            boolean plain = trial % 2 == 0;
            double offset = offsets[trial % offsets.length];
            DMatrixRMaj y = v(random.doubles(size)
                    .map(u -> offset + Math.rint(30 * u) / 10)
                    .toArray());
            DMatrixRMaj lower = plain
                    ? v(0.01)
                    : v(random.doubles(size).map(u -> -Math.rint(3 * u) / 10).toArray());
            DMatrixRMaj upper = plain
                    ? v(INF)
                    : v(random.doubles(size)
                            .map(u -> 0.5 + Math.rint(3 * u) / 10)
                            .toArray());
            assertNear(project(new Simplex(1, lower, upper), y), byBisection(y, lower, upper));
        }
    }

    /** Finds the shift in decimal arithmetic, for a total of 1. */
    private static double[] byBisection(DMatrixRMaj y, DMatrixRMaj lower, DMatrixRMaj upper) {
        BigDecimal[] entries = Arrays.stream(y.data).mapToObj(BigDecimal::new).toArray(BigDecimal[]::new);
        BigDecimal shift = entries[0];
        double[] x = new double[entries.length];
        for (double step = 64; step > 1e-17; step /= 2) {
            for (int i = 0; i < x.length; i++) {
                double moved =
                        entries[i].subtract(shift, MathContext.DECIMAL128).doubleValue();
                x[i] = Math.min(Math.max(moved, lower.data[i % lower.numRows]), upper.data[i % upper.numRows]);
            }
            shift = shift.add(new BigDecimal(Arrays.stream(x).sum() > 1 ? step : -step));
        }
        return x;
    }

    @ParameterizedTest
    @ValueSource(doubles = {1, 1e-3, 1e-5, 1e-9})
    void aLongPointIsLoweredByOneAmountWithAnyNumberOfThreads(double spread) {
        DMatrixRMaj y = times(spread, gaussian(100_000, 1, 2));
        y.data[70_000] += 0.5;
        DMatrixRMaj x = project(new Simplex(), y);
        double shift = y.data[70_000] - x.data[70_000];
        int top = IntStream.range(0, 100_000)
                .reduce((i, j) -> y.data[i] >= y.data[j] ? i : j)
                .orElseThrow();
        double amount = x.data[70_000] > 0 ? shift : y.data[top] - x.data[top];
        assertThat(Arrays.stream(x.data).sum()).isCloseTo(1, within(1e-15));
        assertThat(IntStream.range(0, 100_000)
                        .allMatch(i -> Math.abs(x.data[i] - Math.max(y.data[i] - amount, 0)) < 2e-15))
                .isTrue();
        assertThat(Arrays.equals(Parallel.withThreads(1, () -> project(new Simplex(), y)).data, x.data))
                .isTrue();
    }

    @Test
    void theCheapestEntriesAreFilledFirst() {
        DMatrixRMaj out = v(0, 0, 0, 0);
        assertThat(new Simplex(1, 0, 0.4).minimizeLinear(v(3, 1, 4, 2), out)).isTrue();
        assertNear(out, 0.2, 0.4, 0, 0.4);
        Simplex open = new Simplex(1, v(-INF, 0, 0, 0), v(INF, 2, INF, 2));
        assertThat(open.minimizeLinear(v(3, 1, 4, 2), out)).isTrue();
        assertNear(out, -3, 2, 0, 2);
        assertThat(open.minimizeLinear(v(3, 1, 2, 2), out)).isFalse();
    }
}
