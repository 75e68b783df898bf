package dev.orthant.solvers.equilibrium;

import static dev.orthant.solvers.equilibrium.Inequality.ORTHANT;
import static dev.orthant.solvers.equilibrium.Inequality.SPACE;
import static org.assertj.core.api.Assertions.assertThat;

import dev.orthant.api.linalg.Linalg;
import dev.orthant.api.problem.Problem;
import dev.orthant.api.problem.RunContext;
import dev.orthant.api.set.ConvexSet;
import dev.orthant.api.solver.Result;
import dev.orthant.api.solver.Run;
import dev.orthant.api.solver.Solver;
import dev.orthant.api.solver.Status;
import dev.orthant.sets.Ball;
import dev.orthant.sets.Box;
import dev.orthant.sets.Halfspace;
import dev.orthant.sets.Simplex;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.stream.Stream;
import org.ejml.data.DMatrixRMaj;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Holds the judge of variational inequalities against points whose error is known. It needs sets and formulas, so it is here. */
class NaturalJudgeTest {
    private static final double[][] SCALES = {{1, 1}, {1e12, 1}, {1e-12, 1}, {1, 1e12}, {1, 1e-12}};

    static Stream<Inequality> isolated() {
        return SemismoothNewtonTest.all()
                .filter(inequality -> !inequality.solutions().isEmpty())
                .filter(inequality -> Linalg.maxAbs(inequality.solutions().get(0)) > 0);
    }

    @ParameterizedTest
    @MethodSource("isolated")
    void refusesPointsWithSixDigitsAtEveryScale(Inequality inequality) {
        DMatrixRMaj solution = inequality.solutions().get(0);
        long seed = 0;
        for (double[] scales : SCALES) {
            Problem problem = inequality.problem(scales[0], scales[1]);
            for (double error : new double[] {1e-6, 1e-3, 1}) {
                DMatrixRMaj x = Inequalities.gaussian(inequality.size(), 1, seed++);
                Linalg.combine(1, solution, error * Linalg.maxAbs(solution) / Linalg.maxAbs(x), x, x);
                Linalg.scale(scales[1], x, x);
                assertThat(passes(problem, x)).as("an error of %s", error).isFalse();
            }
        }
    }

    @ParameterizedTest
    @MethodSource("dev.orthant.solvers.equilibrium.Inequalities#unsolvable")
    void noSolverConvergesWithoutASolution(Inequality inequality) {
        List<Solver> solvers = new ArrayList<>(FirstOrderTest.solvers());
        solvers.add(SemismoothNewton.builder().build());
        solvers.add(ProjectionMethod.builder().build());
        for (Solver solver : solvers) {
            for (Problem problem : List.of(inequality.problem(), inequality.problem(1e-12, 1), inequality.opaque())) {
                Result result = Run.builder(problem, solver).maxIterations(1500).solve();
                assertThat(result.status()).as("%s at %s", result, result.x()).isNotEqualTo(Status.CONVERGED);
            }
        }
    }

    @Test
    void isNotFooledByAResidualThatVanishes() {
        DoubleFunction<ConvexSet> halfLine = b -> new Halfspace(Linalg.vector(-1, 0), 0);
        for (DoubleFunction<ConvexSet> set : List.of(ORTHANT, halfLine)) {
            requireRefused("[0 * y(1) - 1; y(2) - 1]", set, 1e17, 1);
            for (double far : new double[] {40, 700, 744, 800, 1e17}) {
                requireRefused("[-exp(-y(1)); 3 * y(2) - 1]", set, far, Math.nextUp(1.0 / 3));
            }
        }
        requireRefused("[y(1) + y(2) - 1; y(1) + y(2) - 2]", SPACE, 1e16, -1e16);
        requireRefused("[y(1) - 1 + y(2); y(1) - 2 + y(2)]", SPACE, 1e18, -1e18);
    }

    @Test
    void isNotFooledByPoles() {
        for (double tiny : new double[] {1e-300, 1e-100, 1e-20, 1e-12}) {
            requireRefused("log(y) - [0; 1]", b -> new Box(1e-300, 9), tiny, Math.E);
            requireRefused("log(y)", Simplex::new, tiny, 0.5, 0.5);
            requireRefused(
                    "[log(y(1)) - log(" + tiny + ") + log(0.5); y(2) - 0.2; y(3)]", Simplex::new, tiny, 0.5, 0.5);
            requireRefused("sqrt(y) - [0.01; 1]", ORTHANT, tiny, 1);
            requireRefused("1 - 1 ./ y", ORTHANT, tiny, 1);
            requireRefused("1 ./ y - [0; 1]", SPACE, tiny, 1);
        }
        requireRefused("log(y - 1)", b -> new Ball(9), Math.nextUp(1.0), 2);
        requireRefused("tan(y)", SPACE, Math.PI / 2);
    }

    @Test
    void isNotFooledByASoftDirection() {
        for (int n : new int[] {100, 3000, 10_000}) {
            DMatrixRMaj x = new DMatrixRMaj(n, 1);
            Arrays.setAll(x.data, i -> 2 + Math.cos(5.0 * i / n));
            DMatrixRMaj off = x.createLike();
            Arrays.setAll(off.data, i -> x.data[i] + 1e-4 * (i + 1.0) / n * (n - i) / n);
            for (DoubleFunction<ConvexSet> set : List.of(ORTHANT, b -> new Ball(1e3))) {
                Problem problem = Inequality.planted("a string", Inequalities.laplacian(n, 1), x, x.createLike(), set)
                        .problem();
                assertThat(passes(problem, x)).isTrue();
                assertThat(passes(problem, off)).as("size %s", n).isFalse();
            }
        }
        requireRefused("[1e12; 1e-12] .* (y - 1)", SPACE, Math.nextUp(1.0), 1.001);
        requireRefused("y - [1e12; 1]", ORTHANT, 1e12, 1.001);
    }

    @Test
    void acceptsSolutionsThatAreNotIsolatedOrNotSmooth() {
        requireAccepted("[1, 1; 1, 1] * y - 0.3", ORTHANT, 0.1, 0.2);
        requireAccepted("y * (y' * y - 1)", SPACE, Math.cos(1), Math.sin(1));
        requireAccepted("0 * y + 1", Simplex::new, 0.1, 0.2, 0.7);
        requireAccepted("max(y - 1, 0)", SPACE, 0.5, 1);
        requireAccepted("[0.5 / sqrt(y(1)); y(2)^2 - 2]", ORTHANT, 0, Math.sqrt(2));
        requireAccepted("log(y) + [0; 60]", ORTHANT, 1, Math.exp(-60));
        requireAccepted("log(y) + [0; 0; 60]", Simplex::new, 0.5, 0.5, Math.exp(-60) / 2);
        requireAccepted("[y(2); -y(1)]", Ball::new, 0, 0);
    }

    @Test
    void remarksWhenOnlyRoundingLetsAPointPass() {
        for (double last : new double[] {2, 1 + 1e-13}) {
            RunContext context = RunContext.of(1);
            Problem problem = Inequality.open("two lines", 2, "[1, 1; 1, " + last + "] * (y - 1) + [4e-16; 0]", SPACE)
                    .problem();
            assertThat(problem.judge(context).assess(Linalg.vector(1, 1)).meetsTolerance())
                    .isTrue();
            assertThat(context.notes()).hasSize(last == 2 ? 0 : 1);
        }
    }

    @Test
    void refusesAPointOutsideTheSetAtWhichTheOperatorIsZero() {
        requireRefused("y", Simplex::new, 0, 0);
        requireRefused("y + 1", ORTHANT, -1, 0);
    }

    private static void requireRefused(String formula, DoubleFunction<ConvexSet> set, double... x) {
        Inequality inequality = Inequality.open(formula, x.length, formula, set);
        for (Problem problem : List.of(inequality.problem(), inequality.problem(1e-12, 1), inequality.opaque())) {
            assertThat(passes(problem, Linalg.vector(x)))
                    .as("%s on %s at %s", formula, set.apply(1), Arrays.toString(x))
                    .isFalse();
        }
    }

    private static void requireAccepted(String formula, DoubleFunction<ConvexSet> set, double... x) {
        for (double a : new double[] {1, 1e-12, 1e12}) {
            assertThat(passes(Inequality.open(formula, x.length, formula, set).problem(a, 1), Linalg.vector(x)))
                    .as("%s times %s", formula, a)
                    .isTrue();
        }
    }

    private static boolean passes(Problem problem, DMatrixRMaj x) {
        return problem.judge(RunContext.of(1)).assess(x).meetsTolerance();
    }
}
