package dev.orthant.models;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.orthant.api.control.Controller;
import dev.orthant.api.control.Datasheet;
import dev.orthant.api.control.Plant;
import dev.orthant.api.linalg.Linalg;
import dev.orthant.api.problem.Finding;
import dev.orthant.api.problem.Problem;
import dev.orthant.api.problem.RunContext;
import dev.orthant.api.solver.Iteration;
import dev.orthant.api.solver.Result;
import dev.orthant.api.solver.Run;
import dev.orthant.api.solver.Status;
import dev.orthant.solvers.vkd.Vkd;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.ejml.data.DMatrixRMaj;
import org.junit.jupiter.api.Test;

/** A plant that is not the library's own simulation: implemented by its user, or stepped by the user's loop. */
class DeviceTest {
    /** Keeps its own clock, and hides its state. */
    private static final class Device implements Plant {
        private final Plant inner = Plants.first().lower(-1).upper(1.5).build().open(new Random(0));
        private long periods;

        @Override
        public Datasheet datasheet() {
            return inner.datasheet();
        }

        @Override
        public void setInput(DMatrixRMaj input) {
            assertThat(Arrays.stream(input.data)).allMatch(entry -> entry >= -1 && entry <= 1.5);
            inner.setInput(input);
        }

        @Override
        public void advance(int count) {
            for (int k = 0; k < count; k++, periods++) {
                inner.advance(1);
            }
        }

        @Override
        public void read(DMatrixRMaj output) {
            inner.read(output);
        }
    }

    private static Run.Builder seek(Plant plant) {
        return Run.builder(
                        ExtremumSeeking.builder(plant, Plants.ravine()).build(),
                        Vkd.builder().build())
                .start(-0.85, 0.46);
    }

    @Test
    void plantTimeIsTheDevicesOwnClock() {
        Device device = new Device();
        double period = device.datasheet().period();
        Result result = seek(device)
                .observe(now -> assertThat(now.gauges()).containsEntry("plant-time", (double) device.periods * period))
                .solve();
        assertThat(Plants.time(result)).isPositive().isEqualTo((double) device.periods * period);
    }

    @Test
    void theJudgeSpendsNoPlantTime() {
        Device judged = new Device();
        Result result = seek(judged).solve();
        assertThat(result.status()).isEqualTo(Status.CONVERGED);

        Device unjudged = new Device();
        RunContext context = RunContext.of(0);
        Problem session =
                ExtremumSeeking.builder(unjudged, Plants.ravine()).build().begin(context);
        Iteration alone =
                Vkd.builder().build().open(session, session.admit("start", Linalg.vector(-0.85, 0.46)), context);
        for (int k = 0; k < result.iterations(); k++) {
            alone.step();
        }
        assertThat(judged.periods).isEqualTo(unjudged.periods);
    }

    @Test
    void aHiddenStateCannotBeWatchedAndACheckLeavesTheDeviceAlone() {
        Device device = new Device();
        Problem problem = ExtremumSeeking.builder(device, Plants.ravine())
                .settling(ExtremumSeeking.Settling.STATE)
                .build();
        assertThat(problem.check(Linalg.vector(0, 0), RunContext.of(0)).get(0).outcome())
                .isEqualTo(Finding.Outcome.SKIPPED);
        assertThat(device.periods).isZero();
        assertThatThrownBy(() -> Vkd.builder().build().solve(problem)).hasMessageContaining("does not show its state");
    }

    @Test
    void aControlLoopGetsTheSameRunSampleBySample() {
        Result expected = seek(new Device()).solve();
        Device device = new Device();
        DMatrixRMaj output = new DMatrixRMaj(2, 1);
        DMatrixRMaj input = new DMatrixRMaj(2, 1);
        try (Controller controller =
                Controller.of(device.datasheet(), plant -> seek(plant).solve())) {
            while (controller.result().isEmpty()) {
                device.read(output);
                controller.next(output, input);
                device.setInput(input);
                device.advance(1);
            }
            assertThat(input.data).containsExactly(expected.x().data);
            assertThat(Plants.time(controller.result().orElseThrow())).isEqualTo(Plants.time(expected));
        }
    }

    @Test
    void aControllerPassesOnFailuresAndCanBeAbandoned() {
        Datasheet datasheet = Datasheet.builder(2, 2, 0.1).build();
        DMatrixRMaj input = new DMatrixRMaj(2, 1);
        try (Controller controller =
                Controller.of(datasheet, plant -> seek(plant).solve())) {
            assertThatThrownBy(() -> controller.next(Linalg.vector(1), input)).hasMessageContaining("2 outputs");
            assertThatThrownBy(() -> controller.next(Linalg.vector(Double.NaN, 0), input))
                    .hasMessageContaining("finite");
        }
        List<String> unwound = new ArrayList<>();
        Controller abandoned = Controller.of(datasheet, plant -> {
            try {
                return seek(plant).solve();
            } finally {
                unwound.add("search");
            }
        });
        abandoned.next(Linalg.vector(1, 1), input);
        assertThat(input.data).containsExactly(-0.85, 0.46);
        abandoned.close();
        assertThat(unwound).containsExactly("search");
        assertThatThrownBy(() -> abandoned.next(Linalg.vector(1, 1), input)).hasMessageContaining("closed");
    }
}
