package dev.orthant.app;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Payoffs as one matrix or two, and points that are lists of vectors. */
class GameFilesTest extends Desk {
    private static final String ZERO_SUM = "problem: game\npayoffs: [[2, -1, 5], [-1, 1, 5]]\n";
    private static final double[] SOLUTION = {0.4, 0.6, 0.4, 0.6, 0};

    @ParameterizedTest
    @ValueSource(
            strings = {
                "payoffs: [[2, -1, 5], [-1, 1, 5]]",
                "payoffs: [[[2, -1, 5], [-1, 1, 5]]]",
                "payoffs: gains.csv",
                "payoffs: [gains.csv, [[-2, 1, -5], [1, -1, -5]]]",
                "data: {A: gains.csv}\npayoffs: A",
            })
    void payoffsAreOneMatrixOrTwo(String keys) {
        write("gains.csv", "2,-1,5\n-1,1,5\n");
        Outcome outcome = solve("problem: game\n" + keys).succeeded();
        assertThat(outcome.numbers("x")).containsExactly(SOLUTION, within(1e-14));
        assertThat(outcome.numbers("x.1")).hasSize(3);
        assertThat(outcome.numbers("details.payoffs")).containsExactly(new double[] {0.2, -0.2}, within(1e-14));
    }

    @Test
    void twoColumnsAreNotTheRowsOfOneMatrix() {
        assertThat(solve("problem: game\npayoffs: [[[1], [2]], [[3], [4]]]").get("x"))
                .isEqualTo(List.of(List.of(0.0, 1.0), List.of(1.0)));
    }

    @ParameterizedTest
    @ValueSource(strings = {"x.json", "x.csv", "x.npy", "x.mtx"})
    void whatIsSavedServesAsAStart(String name) {
        for (String game : List.of(ZERO_SUM, "problem: game\npayoffs: [[2, -1], [-1, 1]]\n")) {
            Outcome first = solve(game, "--output", path(name)).succeeded();
            Outcome again = solve(game + "start: " + name).succeeded();
            assertThat(again.number("iterations")).isZero();
            assertThat(again.numbers("x")).containsExactly(first.numbers("x"), within(1e-15));
        }
    }

    @Test
    void aStartListsEachPlayersStrategy() {
        assertThat(solve(ZERO_SUM + "start: [[0.4, 0.6], [2, 3, 0]]")
                        .succeeded()
                        .number("iterations"))
                .isZero();
        assertThat(solve(ZERO_SUM + "start: [[1, 0, 0], [1, 0]]").refusal()).contains("p.yaml:3", "[3, 2]", "[2, 3]");
        assertThat(solve(ZERO_SUM + "start: [[1, 0], [1, 0]]").refusal()).contains("p.yaml:3", "[2, 3]");
        assertThat(solve(EIGEN + "start: [[1, 0], [1]]").refusal()).contains("row 2 of start has length 1");
    }

    @Test
    void aGameNeedsOneSourceOfPayoffs() {
        assertThat(solve("problem: game").refusal()).contains("'file'", "'payoffs'");
        assertThat(solve("problem: game\npayoffs: [[[1]], [[1]], [[1]]]").refusal())
                .contains("p.yaml:2", "not 3");
    }
}
