package dev.orthant.models;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.orthant.api.control.Plant;
import dev.orthant.api.linalg.Linalg;
import java.util.Random;
import java.util.stream.DoubleStream;
import org.ejml.data.DMatrixRMaj;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SimulatorTest {
    private static double after(Plant plant, double input, int periods) {
        plant.setInput(Linalg.vector(input));
        plant.advance(periods);
        DMatrixRMaj output = new DMatrixRMaj(1, 1);
        plant.read(output);
        return output.get(0);
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 7, 300})
    void aLinearPlantIsSteppedExactly(int periods) {
        // From rest, x'' + x = 1 has the solution 1 - cos t.
        Simulator spring = Simulator.linear(
                        new DMatrixRMaj(2, 2, true, 0, 1, -1, 0),
                        Linalg.vector(0, 1),
                        new DMatrixRMaj(1, 2, true, 1, 0))
                .period(0.7)
                .build();
        assertThat(after(spring.open(new Random(0)), 1, periods)).isCloseTo(1 - Math.cos(0.7 * periods), within(1e-12));
    }

    @Test
    void aSingularOrStiffMatrixIsNoObstacle() {
        assertThat(after(Plants.lag(0).period(2).build().open(new Random(0)), 3, 5))
                .isEqualTo(30);
        assertThat(after(Plants.lag(-1e9).period(2).build().open(new Random(0)), 3, 5))
                .isCloseTo(3e-9, within(1e-22));
    }

    @Test
    void aNonlinearPlantFollowsItsSolution() {
        // x' = -2 t u x^2 with x(0) = 1 has the solution 1 / (1 + u t^2).
        Plant plant = Simulator.nonlinear(
                        1,
                        1,
                        1,
                        (x, u, t, out) -> out.set(0, -2 * t * u.get(0) * x.get(0) * x.get(0)),
                        (x, u, t, y) -> y.setTo(x))
                .state(1)
                .period(0.5)
                .build()
                .open(new Random(0));
        assertThat(after(plant, 3, 2)).isCloseTo(1 / 4.0, within(1e-11));
        assertThat(after(plant, 3, 4)).isCloseTo(1 / 28.0, within(1e-11));
    }

    @Test
    void inputsAreDelayedAndSaturated() {
        Plant plant = Plants.lag(0).period(1).deadTime(1.25).upper(2).build().open(new Random(0));
        assertThat(after(plant, 5, 1)).isZero();
        assertThat(after(plant, -1, 1)).isCloseTo(2 * 0.75, within(1e-15));
        assertThat(after(plant, -1, 2)).isCloseTo(2 - 1.75, within(1e-15));
    }

    @Test
    void noiseIsSeededAndOfTheSizeGiven() {
        Simulator simulator = Plants.lag(-1).noise(0.1).build();
        assertThat(after(simulator.open(new Random(5)), 0, 1)).isEqualTo(after(simulator.open(new Random(5)), 0, 1));
        Plant plant = simulator.open(new Random(1));
        double squares = DoubleStream.generate(() -> Math.pow(after(plant, 0, 1), 2))
                .limit(4000)
                .sum();
        assertThat(Math.sqrt(squares / 4000)).isCloseTo(0.1, withinPercentage(5));
    }

    @Test
    void badDataIsRefusedByName() {
        DMatrixRMaj one = Linalg.vector(1);
        assertThatThrownBy(() -> Simulator.linear(one, Linalg.vector(1, 2), one))
                .hasMessageContaining("B is 2x1");
        assertThatThrownBy(() -> Plants.lag(Double.NaN)).hasMessageContaining("A holds NaN");
        assertThatThrownBy(() -> Plants.lag(-1).lower(1).upper(1).build()).hasMessageContaining("above lower");
        assertThatThrownBy(() -> Plants.lag(-1).lower(1, 2).build()).hasMessageContaining("2 entries");
        assertThatThrownBy(() -> Plants.lag(-1).period(0).build()).hasMessageContaining("period");
    }
}
