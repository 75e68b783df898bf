package dev.orthant.solvers.equilibrium;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.orthant.api.InvalidInputException;
import dev.orthant.api.problem.Problem;
import dev.orthant.api.solver.Run;
import dev.orthant.api.solver.Solver;
import dev.orthant.api.solver.Status;
import dev.orthant.api.variational.VariationalInequality;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class FirstOrderTest {
    /** F = (x₂ − 1, 2 − x₁) on x ≥ 0. */
    private static final VariationalInequality ROTATION = Inequality.of(
                    "a rotation", "[y(2) - 1; 2 - y(1)]", Inequality.ORTHANT, 2, 1)
            .problem();

    static List<Solver> solvers() {
        return List.of(
                Extragradient.builder().build(),
                ForwardBackwardForward.builder().build(),
                GoldenRatio.builder().build());
    }

    @ParameterizedTest
    @MethodSource("solvers")
    void solvesMonotoneProblemsAtEveryScale(Solver solver) {
        for (Inequality inequality : Inequalities.mild()) {
            for (double[] scales : new double[][] {{1, 1}, {1e12, 1e-12}, {1e-12, 1e12}}) {
                Problem problem = inequality.problem(scales[0], scales[1]);
                inequality.requireSolved(
                        Run.builder(problem, solver).start(scales[1]).solve(), scales[1]);
            }
        }
    }

    @Test
    void fixedStepsFollowTheFormulas() {
        // From (1, 0), F = (−1, 1), so y = (1.5, 0), where F = (−1, 0.5).
        assertThat(after(1, ProjectionMethod.builder().step(0.5).build())).containsExactly(1.5, 0);
        assertThat(after(1, ForwardBackwardForward.builder().step(0.5).build())).containsExactly(1.5, 0.25);
        // The second step has y = (2, 0), and the third y = (2.5, 0), where F = (−1, −0.5).
        assertThat(after(3, Extragradient.builder().step(0.5).build())).containsExactly(2.5, 0.25);
        double phi = (1 + Math.sqrt(5)) / 2;
        assertThat(after(2, GoldenRatio.builder().step(0.5).build()))
                .containsExactly(new double[] {((phi - 1) * 1.5 + 1) / phi + 0.5, 0}, within(1e-15));
    }

    @Test
    void extragradientStepsNeverMoveAwayFromTheSolution() {
        List<Double> errors = new ArrayList<>();
        Run.builder(
                        Inequalities.COMPLEMENTARITY.problem(),
                        Extragradient.builder().build())
                .reference(Inequalities.COMPLEMENTARITY.solutions().get(0))
                .observe(progress -> errors.add(progress.error()))
                .solve();
        assertThat(errors).hasSizeGreaterThan(20).isSortedAccordingTo(Comparator.reverseOrder());
    }

    @Test
    void theProjectionMethodSpiralsOutOfARotation() {
        Problem rotation = Inequality.open("a rotation", 2, "[y(2); -y(1)]", Inequality.SPACE)
                .problem();
        assertThat(ProjectionMethod.builder().build().solve(rotation).status()).isEqualTo(Status.DIVERGED);
    }

    @Test
    void aStepMustBePositive() {
        assertThatThrownBy(() -> Extragradient.builder().step(0))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining("step must be above 0");
    }

    private static double[] after(int steps, Solver solver) {
        return Run.builder(ROTATION, solver)
                .start(1, 0)
                .maxIterations(steps)
                .solve()
                .x()
                .data;
    }
}
