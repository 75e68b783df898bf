package dev.orthant.app;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Equilibrium problems and Nash games from files. Expected values are worked out by hand unless a source is named. */
class EquilibriaTest extends Desk {
    private static final String EQUILIBRIUM = "problem: equilibrium\n";
    private static final String NASH = "problem: nash\nplayers:\n";
    private static final String DUOPOLY = NASH + """
              a: {set: nonnegative, payoff: a * (10 - a - b) - a}
              b: {set: nonnegative, cost: 2*b - b * (10 - a - b)}
            """;
    /** Its solution is the soft threshold of c: on the kink in the first entry only. */
    private static final String LASSO =
            EQUILIBRIUM + "data: {c: [0.5, 3], s: 1}\nbifunction: s * ((x - c)' * (y - x) + norm(y, 1) - norm(x, 1))\n";

    private static void assertSolved(Outcome outcome, double accuracy, double... x) {
        assertThat(outcome.get("status")).as(outcome.out()).isEqualTo("converged");
        assertThat(outcome.numbers("x")).containsExactly(x, within(accuracy));
    }

    @ParameterizedTest
    @ValueSource(strings = {"semismooth-newton", "extragradient", "{type: ipsm, beta: 20/n}", "ellipsoid-method"})
    void aSmoothBifunctionIsSolvedAsAnInequality(String solver) {
        String file = EQUILIBRIUM + """
                data: {P: [[3, 1], [0, 2]], q: [-4, 1]}
                bifunction: (P*x + y + q)' * (y - x)
                set: nonnegative
                """;
        assertSolved(solve(file, "--solver", solver), 1e-7, 1, 0);
    }

    @ParameterizedTest
    @ValueSource(strings = {"1e-12", "1", "1e12"})
    void aSolutionOnAKinkIsFoundAtAnyScale(String scale) {
        assertSolved(solve(LASSO, "--set", "data.s=" + scale), 1e-6, 0, 2);
    }

    @Test
    void aKinkOnTheFaceOfASetIsFound() {
        // On the simplex, 2|x1 - 0.3| pins x1, and the squares share the rest as 2 to 1.
        String file = EQUILIBRIUM + """
                bifunction: 2*abs(y(1) - 0.3) + y(2)^2 + 2*y(3)^2 - 2*abs(x(1) - 0.3) - x(2)^2 - 2*x(3)^2
                set: simplex
                """;
        assertSolved(solve(file), 1e-6, 0.3, 1.4 / 3, 0.7 / 3);
    }

    @Test
    void aPointOnAKinkPassesOnlyIfItIsASolution() {
        assertSolved(solve(LASSO + "start: [0, 2]\nstop: {max-iterations: 0}"), 0, 0, 2);
        assertThat(solve(LASSO + "start: [0, 2.0001]\nstop: {max-iterations: 0}")
                        .get("status"))
                .isEqualTo("limit-reached");
    }

    @Test
    void ipsmMeetsALooseToleranceAtAKink() {
        assertSolved(solve(LASSO + "solver: {type: ipsm, beta: 2/n}\nstop: {tolerance: 1e-3}"), 3e-3, 0, 2);
    }

    @Test
    void aPoleIsNoKink() {
        String file = EQUILIBRIUM + "bifunction: (y - x) / (x - 1)\nstart: [1.00000001]\nstop: {max-iterations: 0}";
        assertThat(solve(file).exit()).isOne();
    }

    @Test
    void aBifunctionMustVanishOnTheDiagonal() {
        assertThat(solve(EQUILIBRIUM + "set: simplex\nbifunction: y(1)^2 + y(2)^2 - x(1)^2")
                        .refusal())
                .contains("p.yaml:3", "f(x, x) must be 0");
        assertThat(solve(EQUILIBRIUM + "bifunction: x^2").refusal()).contains("p.yaml:2", "must depend on y");
    }

    @Test
    void aStationaryPointOfAConcaveBifunctionIsLeft() {
        Outcome outcome =
                solve(EQUILIBRIUM + "bifunction: x^2 - y^2\nset: {type: box, lower: -1, upper: 2}\nstart: [0]");
        assertSolved(outcome, 1e-8, 2);
    }

    @Test
    void aDuopolyHasItsPayoffsAndNoRegrets() {
        Outcome outcome = solve(DUOPOLY);
        assertSolved(outcome, 1e-8, 10.0 / 3, 7.0 / 3);
        assertThat(outcome.keys("x")).containsExactly("a", "b");
        assertThat(outcome.numbers("details.payoffs"))
                .containsExactly(new double[] {100.0 / 9, 49.0 / 9}, within(1e-7));
        assertThat(outcome.numbers("details.regrets")).containsExactly(new double[2], within(1e-10));
        assertSolved(solve(DUOPOLY, "--solver", "{type: ipsm, beta: 9/n}"), 1e-6, 10.0 / 3, 7.0 / 3);
    }

    @Test
    void regretsAreWhatBestResponsesGain() {
        // Against 1, the best responses are 4 and 3.5, and a miss of d costs d squared.
        Outcome outcome = solve(DUOPOLY + "start: 1\nstop: {max-iterations: 0}");
        assertThat(outcome.numbers("details.regrets")).containsExactly(new double[] {9, 6.25}, within(1e-9));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"{type: halfspace, normal: [1, 1], offset: 3}", "{type: ball, radius: 2.2360679774997897}"})
    void aSharedSetLimitsTheResponses(String shared) {
        // Either set lets a player go as far as 2 while the other stays at 1.
        Outcome outcome = solve(DUOPOLY + "start: 1\nstop: {max-iterations: 0}\nshared: " + shared);
        assertThat(outcome.numbers("details.regrets")).containsExactly(new double[] {5, 4}, within(1e-7));
    }

    @Test
    void vectorStrategiesShareAConstraintAtOnePrice() {
        // With a price of 1/2 on the pipeline, each market is a duopoly with costs 1.5 and 2.5.
        Outcome outcome = solve(EXAMPLES.resolve("shared-pipeline.yaml"), "--set", "shared.offset=9.333333333333334");
        assertSolved(outcome, 1e-7, 9.5 / 3, 2.5, 6.5 / 3, 1.5);
    }

    @Test
    void vectorStrategiesShareACurvedSet() {
        Outcome outcome = solve(NASH + """
                  a: {size: 2, cost: "norm(a - [2; 4])^2"}
                  b: {cost: (b - 4)^2}
                shared: {type: ball, radius: 3}
                """);
        assertSolved(outcome, 1e-7, 1, 2, 2);
        assertThat(outcome.numbers("details.regrets")).containsExactly(new double[2], within(1e-6));
    }

    @ParameterizedTest
    @ValueSource(strings = {"stop: {max-iterations: 500}", "stop: {tolerance: 1e-3}"})
    void aStationaryProfileAtWhichAPlayerCanGainIsLeft(String stop) {
        Outcome outcome = solve(NASH + """
                  a: {set: {type: box, lower: -1, upper: 2}, payoff: a^2}
                  b: {payoff: -(b - a)^2}
                start: 0
                """ + stop);
        assertSolved(outcome, 1e-3, 2, 2);
    }

    @Test
    void aLocalBestResponseIsNotEnough() {
        // The slope -(a + 1) a (a - 2) has a low peak at -1 and a high one at 2.
        assertSolved(solve(NASH + "  a: {payoff: a^2 + a^3/3 - a^4/4}\nstart: -1.1"), 1e-7, 2);
    }

    @ParameterizedTest
    @ValueSource(strings = {"stop: {max-iterations: 500}", "stop: {tolerance: 1e-3, max-iterations: 500}"})
    void aGameWithoutAnEquilibriumNeverConverges(String stop) {
        Outcome outcome = solve(NASH + """
                  hider: {set: {type: box, lower: 0, upper: 1}, payoff: (hider - seeker)^2}
                  seeker: {set: {type: box, lower: 0, upper: 1}, cost: (hider - seeker)^2}
                """ + stop);
        assertThat(outcome.exit()).as(outcome.out()).isOne();
        assertThat(Arrays.stream(outcome.numbers("details.regrets")).sum()).isGreaterThan(0.1);
    }

    @Test
    void aPayoffMayHaveAKinkAtTheEquilibrium() {
        Outcome outcome = solve(NASH + """
                  a: {payoff: a * (9 - a - b) - 2 * abs(a - 3)}
                  b: {payoff: b * (12 - a - b) - 2 * abs(b - 1)}
                """);
        assertSolved(outcome, 1e-6, 3, 3.5);
    }

    @Test
    void ipsmCirclesOnABilinearGameAndSaysSo() {
        String pennies = NASH + """
                  p: {set: simplex, size: 2, payoff: p' * A * q}
                  q: {set: simplex, size: 2, cost: p' * A * q}
                data: {A: [[1, -1], [-1, 1]]}
                start: {p: [0.9, 0.1], q: [0.5, 0.5]}
                """;
        assertThat(solve(pennies + "solver: ipsm\nstop: {max-iterations: 3000}").get("status"))
                .isEqualTo("limit-reached");
        assertThat(solve(pennies + "solver: ipsm\nstop: {step: 1e-3}").get("status"))
                .isEqualTo("stalled");
        assertSolved(solve(pennies), 1e-7, 0.5, 0.5, 0.5, 0.5);
    }

    @Test
    void badPlayersAreBlamedOnTheirLines() {
        assertThat(solve(DUOPOLY + "  c: {set: nonnegative}").refusal())
                .contains("p.yaml:5", "either a payoff or a cost");
        assertThat(solve(DUOPOLY + "  c: {payoff: c * z}").refusal()).contains("p.yaml:5", "'z'");
        assertThat(solve(DUOPOLY + "shared: {type: halfspace, normal: [1, 1, 1], offset: 3}")
                        .refusal())
                .contains("p.yaml:5");
        assertThat(solve(DUOPOLY + "shared: {type: halfspace, normal: [1, 1], offset: -3}")
                        .get("status"))
                .isEqualTo("infeasible");
    }
}
