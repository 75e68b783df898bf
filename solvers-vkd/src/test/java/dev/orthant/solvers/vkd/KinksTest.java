package dev.orthant.solvers.vkd;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.orthant.api.function.Objective;
import dev.orthant.api.linalg.Linalg;
import dev.orthant.api.minimize.Minimization;
import dev.orthant.api.problem.Judge;
import dev.orthant.api.problem.RunContext;
import dev.orthant.api.problem.Work;
import dev.orthant.api.solver.Result;
import dev.orthant.api.solver.Run;
import dev.orthant.api.solver.Solver;
import dev.orthant.api.solver.Status;
import dev.orthant.formulas.Formulas;
import dev.orthant.manifolds.Sphere;
import dev.orthant.solvers.riemannian.Lbfgs;
import java.util.List;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What the judge of a minimisation makes of kinks. */
class KinksTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            norm(x, 1)                                   | 1 -2 3 | 0 0 0
            norm(x - 1)                                  | 1 -2 3 | 1 1 1
            norm(x - [1e-12; 2e-12], 1)                  | 0 0    | 1e-12 2e-12
            norm(x - [1e12; 2e12], Inf)                  | 0 0    | 1e12 2e12
            1e-12*(abs(x(1) - 1) + (x(2) - 2)^2 + 1)     | 0 0    | 1 2
            1e9 + abs(x(1) - 1) + abs(x(2) - 2)          | 0 0    | 1 2
            norm(x - [3; 0.5; -2])^2 + 2*norm(x, 1)      | 1 1 1  | 2 0 -1
            8*abs(x(1)^2 - x(2)) + (1 - x(1))^2          | -1.2 1 | 1 1
            x(1) + 10*abs(x'*x - 1)                      | 2 0    | -1 0
            abs(x(1) - 1)/4 + abs(x(2) - 2*abs(x(1)) + 1) | 0 -1  | 1 1
            min(x, 0) + x^2                              | 0      | -0.5
            """)
    void aMinimiserConverges(String cost, String start, String solution) {
        DMatrixRMaj expected = Classics.numbers(solution);
        for (Solver solver : Classics.solvers()) {
            Result result = Run.builder(Classics.problem(cost, expected.numRows), solver)
                    .start(Classics.numbers(start))
                    .solve();
            assertThat(result.status()).as("%s", result).isEqualTo(Status.CONVERGED);
            assertThat(result.x().data)
                    .containsExactly(
                            expected.data,
                            within(2e-6 * Linalg.maxAbs(expected) + 1e-10 * Linalg.maxAbs(Classics.numbers(start))));
            assertThat(result.notes()).noneMatch(note -> note.contains("flat"));
        }
    }

    /** Each point has gradients nearby that cancel, or nearly so, and is no minimiser. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            abs(x(1) + x(2)) + 1e-9*(x(1) - x(2))         | 1 -1
            abs(x(1)) + 1e-20*x(2)                        | 0 1
            abs(x(1) - 1) + 1e-10*(x(2) - 5)^2            | 1 2
            x(1) + x(2) + 1e10*abs(x'*x - 1)              | 0.6 0.8
            x(1) + 10*abs(x'*x - 1)                       | 1 0
            1e16*(x(1)^2 - x(2))^2 + (x(1) - 1)^2         | 0.5 0.25
            abs(x(1) - 1) - x(2)^2                        | 1 0
            abs(x(1) - 1) + x(2)^3                        | 1 0
            2*abs(x(1) + x(2)) - abs(x(1) - x(2))         | 0 0
            1000*abs(x(1) + x(2)) - abs(x(1) - x(2))      | 0 0
            abs(x(1) - 1) - abs(x(2) - 1)                 | 1 1.00000000001
            abs(x(1) - 1)/4 + abs(x(2) - 2*abs(x(1)) + 1) | 0 -1
            abs(x(1) - 1) + exp(-x(2))                    | 1.0000000000001 800
            -1/abs(x)                                     | 1e-16
            """)
    void nothingElsePasses(String cost, String point) {
        DMatrixRMaj x = Classics.numbers(point);
        Minimization problem = Classics.problem(cost, x.numRows);
        for (int seed = 0; seed < 20; seed++) {
            for (Minimization form : List.of(problem, Classics.valuesOnly(problem))) {
                Judge judge = form.judge(RunContext.of(seed));
                judge.assess(CommonOps_DDRM.add(x, 1, null));
                assertThat(judge.assess(x).meetsTolerance()
                                && judge.refute(x, true).isEmpty())
                        .as("seed %d, order %d", seed, form.objective().order())
                        .isFalse();
            }
        }
    }

    @Test
    void theResidualIsTheShortestSubgradient() {
        // The subgradients are (s + 1, 2s - 3) for s in [-1, 1]; the shortest is at s = 1.
        Minimization problem = Classics.problem("abs(x(1) + 2*x(2) - 3) + x(1) - 3*x(2)", 2);
        assertThat(problem.judge(RunContext.of(0))
                        .assess(Linalg.vector(1, 1 - 1e-13))
                        .residual())
                .isCloseTo(Math.sqrt(5), within(1e-9));
    }

    @Test
    void aSharpMinimiserIsKnownFromValuesAlone() {
        Minimization problem = Classics.valuesOnly(Classics.problem("abs(x(1) + 2*x(2) - 3) + 5*abs(x(1) - x(2))", 2));
        Result result = Run.builder(problem, Vkd.builder().build()).start(4, -2).solve();
        assertThat(result.status()).isEqualTo(Status.CONVERGED);
        assertThat(result.x().data).containsExactly(new double[] {1, 1}, within(2e-6));
    }

    @Test
    void aKinkOnAManifoldIsJudgedToo() {
        Sphere sphere = new Sphere(3);
        Objective cost = Formulas.parse("abs(x(1) - x(2)) + x(3)").objective(sphere.shape());
        Result result = Run.builder(
                        Minimization.minimize(sphere, cost), Lbfgs.builder().build())
                .start(0.9, 0.3, 0.2)
                .solve();
        assertThat(result.status()).isEqualTo(Status.CONVERGED);
        assertThat(result.value()).isCloseTo(-1, within(1e-10));
    }

    @Test
    void aSmoothCostPaysOneGradientMore() {
        RunContext context = RunContext.of(0);
        Classics.problem(Classics.ROSENBROCK, 2).judge(context).assess(Linalg.vector(-1.2, 1));
        assertThat(context.counted(Work.GRADIENT)).isLessThanOrEqualTo(2);
    }
}
