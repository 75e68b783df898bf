package dev.orthant.app;

import static org.assertj.core.api.Assertions.assertThat;

import dev.orthant.api.solver.Fit;
import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;

/** Runs that a plugin, the heap or the user cuts short. */
class TroubleTest extends Desk {
    private static final String FAKE = EIGEN + "solver: fake\n";

    @Test
    void aFaultInAPluginNamesWhereItCameFrom() {
        extraPlugins.add(Fakes.solver(Fit.yes(), x -> x.get(9, 9)));
        Outcome fault = solve(FAKE);

        assertThat(fault.exit()).isEqualTo(3);
        assertThat(fault.out()).isEmpty();
        assertThat(fault.err()).contains("a fault in", "test-classes").doesNotContain("\tat ");
        assertThat(solve(FAKE, "--debug").err()).contains("\tat ");
    }

    @Test
    void aFaultWhileWiringIsNotWrappedByGuice() {
        extraPlugins.add(Fakes.problem(options -> {
            throw new IllegalStateException("broken factory");
        }));
        Outcome fault = solve("problem: fake");

        assertThat(fault.exit()).isEqualTo(3);
        assertThat(fault.err()).contains("broken factory").doesNotContain("Guice");
    }

    @Test
    void anUnboundedCostDivergesWithStrictJson() {
        extraPlugins.add(Fakes.solver(Fit.yes(), x -> x.fill(Double.NaN)));
        Outcome result = solve(ROSENBROCK + "solver: fake");

        assertThat(result.exit()).isEqualTo(1);
        assertThat(result.get("status")).isEqualTo("diverged");
        assertThat(result.out()).contains("\"value\":null");
    }

    @Test
    void cancellingPrintsAndSavesThePointReached() throws Exception {
        CountDownLatch moving = new CountDownLatch(1);
        extraPlugins.add(Fakes.solver(Fit.yes(), x -> {
            x.fill(7);
            moving.countDown();
        }));
        assertThat(cancellation.cancel(Duration.ZERO)).isFalse();

        var running = CompletableFuture.supplyAsync(
                () -> solve(ROSENBROCK + "solver: fake\nstop: {max-iterations: .inf}", "--output", path("x.json")));
        assertThat(moving.await(1, TimeUnit.MINUTES)).isTrue();
        assertThat(cancellation.cancel(Duration.ofMinutes(1))).isTrue();

        assertThat(running.get().exit()).isEqualTo(1);
        assertThat(running.get().get("status")).isEqualTo("cancelled");
        assertThat(folder.resolve("x.json")).hasContent("[7.0,7.0]");
    }

    @Test
    void onlyATerminalSeesTheProgressLineWhichIsThenErased() {
        extraPlugins.add(Fakes.solver(Fit.yes(), x -> pause()));
        String slow = FAKE + "stop: {max-iterations: 1}";

        assertThat(solve(slow).err()).isEmpty();
        terminal = true;
        assertThat(solve(slow).err()).contains("step 1  value ").endsWith("\r\033[K");
        assertThat(solve(slow, "--quiet").err()).isEmpty();
    }

    /** Outlasts the delay before the progress line appears. */
    private static void pause() {
        try {
            Thread.sleep(550);
        } catch (InterruptedException e) {
            throw new AssertionError(e);
        }
    }
}
