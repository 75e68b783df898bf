package dev.orthant.app;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Operators, fixed points and inequalities over fixed points from files, and what {@code check} says of them. */
class InequalitiesTest extends Desk {
    private static final String INEQUALITY = "problem: variational-inequality\n";
    private static final String FIXED_POINT = "problem: fixed-point\n";
    /** The nearest point to (2, 2) in the unit disc cut at x1 = 1/2, by maps that do not show their sets. */
    private static final String CUT_DISC = INEQUALITY + """
            data: {s: 1}
            operator: s * (x - [2; 2])
            fixed-points-of:
              - x / max(1, norm(x))
              - ["min(x(1), 0.5)", x(2)]
            """;

    private void assertSolved(Outcome outcome, double accuracy, double... x) {
        assertThat(outcome.exit()).as(outcome.out() + outcome.err()).isZero();
        assertThat(outcome.numbers("x")).containsExactly(x, within(accuracy));
    }

    private Outcome check(String yaml) {
        return run("check", write("p.yaml", yaml).toString());
    }

    @Test
    void sizesComeFromTheListTheFormulaTheSetOrTheMatrix() {
        assertSolved(solve(INEQUALITY + "operator: [x(1) - 2, 1]\nset: nonnegative"), 1e-8, 2, 0);
        assertSolved(solve(INEQUALITY + "operator: x - [1; 2; 3]\nstart: 0"), 1e-8, 1, 2, 3);
        assertSolved(solve(INEQUALITY + "operator: 1\nset: {type: box, lower: [1, 2], upper: 9}"), 1e-8, 1, 2);
        assertSolved(
                solve(FIXED_POINT + "operator: {type: affine, matrix: [[0, 0.5], [0, 0]], offset: 1}"), 1e-8, 1.5, 1);
        assertSolved(solve(FIXED_POINT + "data: {M: [[1, 2], [3, 4]]}\noperator: (x + M) / 2"), 1e-7, 1, 2, 3, 4);
    }

    @Test
    void badOperatorsAreBlamedOnTheirLines() {
        assertThat(solve(INEQUALITY + "operator:\n  - x(1)\n  - x(2) + z").refusal())
                .contains("p.yaml:4", "'z'");
        assertThat(solve(INEQUALITY + "operator:\n  - x(1)\n  - x'").refusal()).contains("p.yaml:4", "not a number");
        assertThat(solve(INEQUALITY + "operator: afine").refusal()).contains("did you mean 'affine'");
        assertThat(solve(INEQUALITY + "operator: []").refusal()).contains("p.yaml:2");
        assertThat(solve(INEQUALITY + "operator: affine").refusal()).contains("p.yaml:2", "matrix");
        assertThat(solve(INEQUALITY + "operator: sum(x)\nstart: [1, 2]").refusal())
                .contains("p.yaml:2", "1x1");
        assertThat(solve(CUT_DISC + "set: nonnegative").refusal()).contains("either set or fixed-points-of");
        assertThat(solve(CUT_DISC + "  - sum(x)").refusal()).contains("p.yaml:7", "1x1");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "operator: x + 1\nset: {type: box, lower: 0, upper: 1}",
                "operator: x + 1e-10\nset: {type: box, lower: 0, upper: 1}\nstart: [1]",
                "operator: x + 1\nstart: [1e17]",
                "operator: x + exp(-x)\nstart: [0]",
                "operator: x + 1/x\nstart: [1]"
            })
    void aMapWithoutAFixedPointNeverConverges(String keys) {
        Outcome outcome = solve(FIXED_POINT + keys + "\nstop: {max-iterations: 300}");
        assertThat(outcome.exit()).as(outcome.out()).isOne();
    }

    @ParameterizedTest
    @ValueSource(strings = {"1e-12", "1", "1e12"})
    void mapsThatHideTheirSetsAreServedAtAnyScale(String scale) {
        assertSolved(solve(CUT_DISC, "--set", "data.s=" + scale), 1e-6, 0.5, Math.sqrt(0.75));
    }

    @Test
    void aCurvedBoundaryKnownByItsMapGivesSevenDigits() {
        String file = INEQUALITY + "operator: [x(1) - 1.2, 4 * x(2) - 4]\nfixed-points-of: ['x / max(1, norm(x))']";
        assertSolved(solve(file), 1e-6, 0.6, 0.8);
    }

    @Test
    void projectionsShowTheirSetsToTheFastSolvers() {
        String file = INEQUALITY + """
                operator: x - [2; 2]
                fixed-points-of:
                  - {type: projection, set: {type: ball, radius: 1}}
                  - {type: projection, set: {type: halfspace, normal: [1, 0], offset: 0.5}}
                """;
        assertSolved(solve(file, "--solver", "extragradient"), 1e-7, 0.5, Math.sqrt(0.75));
        assertThat(solve(file, "--set", "fixed-points-of.1.set.offset=-2").get("status"))
                .isEqualTo("infeasible");
    }

    @ParameterizedTest
    @ValueSource(strings = {"0", "1e-14/n", "1/n^3"})
    void neitherAFeasiblePointNorSmallStepsPass(String lambda) {
        String file = CUT_DISC + "start: [-0.5, -0.5]\nsolver: {type: hybrid-steepest-descent, mu: 0.1, lambda: "
                + lambda + "}\n";
        for (String rule : List.of("", "tolerance: 1e-2,", "step: 1e-6,")) {
            Outcome outcome = solve(file + "stop: {" + rule + " max-iterations: 300}");
            assertThat(outcome.exit()).isOne();
            assertThat(outcome.number("residual")).isGreaterThan(0.1);
        }
    }

    @Test
    void mapsWithoutACommonFixedPointNeverConverge() {
        assertThat(solve(CUT_DISC + "  - [x(1), 'max(x(2), 1.001)']").exit()).isOne();
    }

    @Test
    void theResolventLetsHybridSteepestDescentPickTheEquilibriumOfLeastNorm() {
        Path game = EXAMPLES.resolve("least-norm-equilibrium.yaml");
        double[] least = {0.5, 0.5, 0.5, 0.25, 0.25};
        assertSolved(solve(game, "--solver", "hybrid-steepest-descent", "--set", "stop.tolerance=1e-3"), 3e-3, least);
        assertSolved(solve(game), 1e-6, least);
        Outcome other = solve(game, "--set", "start=[0.5, 0.5, 0.5, 0.2501, 0.2499]", "--set", "stop.max-iterations=0");
        assertThat(other.exit()).isOne();
    }

    @Test
    void aProjectedStepOnThatGameFailsTheCheck() {
        Outcome outcome = run(
                "check",
                EXAMPLES.resolve("least-norm-equilibrium.yaml").toString(),
                "--set",
                "fixed-points-of.0.type=projected-step");
        assertThat(outcome.exit()).isOne();
        assertThat(outcome.out()).contains("failed: map 1: no: for x = [");
    }

    @Test
    void aCounterexampleFailsOnlyASolverThatReliesOnIt() {
        String file = INEQUALITY + "operator: [2*x(1), -x(2)]\nset: {type: box, lower: -1, upper: 1}\n";
        assertThat(check(file).succeeded().out()).contains("noted: no: for x = [", "is -1", "at least 2");
        Outcome strict = check(file + "solver: ipsm");
        assertThat(strict.exit()).isOne();
        assertThat(strict.out()).contains("ipsm relies on it");
        assertThat(check("problem: maximize\ncost: x^2\nset: {type: box, lower: -1, upper: 1}\nsolver: ipsm")
                        .exit())
                .isOne();
    }

    @Test
    void aRotationIsMonotoneButNotStronglySo() {
        String file = INEQUALITY + "operator: [x(2), -x(1)]\n";
        assertThat(check(file + "solver: extragradient").succeeded().out()).containsPattern("\nmonotone +passed");
        assertThat(check(file + "solver: hybrid-steepest-descent").out()).containsPattern("strongly-monotone +failed");
    }

    @Test
    void oneBadDirectionAmongManyIsFound() {
        Outcome outcome = check(INEQUALITY
                + "operator: (0:199)' .* x / 20 - 0.2 * x + 3 * [x(2:end); x(1)] - 3 * [x(end); x(1:end-1)]\nstart: 0");
        assertThat(outcome.out()).containsPattern("\nmonotone +noted: no");
    }

    @Test
    void monotonicityIsAskedForOnTheSetAlone() {
        assertThat(check(INEQUALITY + "operator: x^2\nset: nonnegative\nsolver: ipsm")
                        .succeeded()
                        .out())
                .containsPattern("\nmonotone +passed");
        assertThat(check(FIXED_POINT + "operator: cos(x)").out()).containsPattern("nonexpansive +passed");
        assertThat(check(FIXED_POINT + "operator: 3 * cos(x)").out()).containsPattern("nonexpansive +noted: no");
    }

    @Test
    void anEmptySetFailsTheCheck() {
        Outcome outcome = check(INEQUALITY + "operator: x\nset: {type: polyhedron, matrix: [[1], [-1]], upper: -1}");
        assertThat(outcome.exit()).isOne();
        assertThat(outcome.out()).containsPattern("\nset +failed");
    }

    @Test
    void badSequencesAreBlamedOnTheirLines() {
        String file = INEQUALITY + "operator: x - 5\nsolver:\n  type: ipsm\n  ";
        assertThat(solve(file + "beta: 1/k").refusal()).contains("p.yaml:5", "'k'");
        assertThat(solve(file + "beta: 0.3 - n/10").refusal()).contains("p.yaml:5", "at n = ");
        assertThat(solve(file + "rho: 0").refusal()).contains("p.yaml:5", "above 0");
    }
}
