package dev.orthant.solvers.riemannian;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.orthant.api.linalg.Linalg;
import dev.orthant.api.manifold.Manifold;
import dev.orthant.api.minimize.Minimization;
import dev.orthant.api.solver.Result;
import dev.orthant.api.solver.Run;
import dev.orthant.api.solver.Solver;
import dev.orthant.manifolds.Euclidean;
import dev.orthant.manifolds.Product;
import dev.orthant.manifolds.Sphere;
import dev.orthant.manifolds.Stiefel;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Problems with known minimisers, several from Moré, Garbow and Hillstrom (1981). */
class ClassicProblemsTest {
    static List<Solver> solvers() {
        return Solvers.descending();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            100*(x(2) - x(1)^2)^2 + (1 - x(1))^2 | -1.2 1 | 1 1
            100*(x(2) - x(1)^2)^2 + (1 - x(1))^2 + 1e6 | -1.2 1 | 1 1
            100*(1e6*x(2) - 1e12*x(1)^2)^2 + (1 - 1e6*x(1))^2 | -1.2e-6 1e-6 | 1e-6 1e-6
            norm([1.5; 2.25; 2.625] - x(1)*(1 - x(2).^[1; 2; 3]))^2 | 1 1 | 3 0.5
            100*(x(2)-x(1)^2)^2 + (1-x(1))^2 + 90*(x(4)-x(3)^2)^2 + (1-x(3))^2 + 10*(x(2)+x(4)-2)^2 + (x(2)-x(4))^2/10 | -3 -1 -3 -1 | 1 1 1 1
            (x(1) - 1e6)^2 + (x(2) - 2e-6)^2 + (x(1)*x(2) - 2)^2 | 1 1 | 1e6 2e-6
            1e12*(x(1) - 1)^2 + (x(2) - 2)^2 | 0 0 | 1 2
            (x - 3e-12)^2 | 1 | 3e-12
            (x - 1)^4 + 1 | 3 | 1
            exp(x) - 2*x | 40 | 0.6931471805599453
            sqrt(1 + (x - 2)^2) | 1000 | 2
            10*x - log(x) | 0.5 | 0.1
            sum(x .* log(x)) | 5 1e-9 | 0.36787944117144233 0.36787944117144233
            """)
    void sevenDigitsAtAnyScaleOfTheCost(String cost, String start, String solution) {
        double[] expected = Costs.numbers(solution);
        for (Solver solver : Solvers.fast()) {
            for (String scale : List.of("1e-12", "1", "1e12")) {
                Result result = Costs.converge(Costs.run(scale + "*(" + cost + ")", solver, Costs.numbers(start)));
                for (int i = 0; i < expected.length; i++) {
                    assertThat(result.x().get(i))
                            .as("%s at scale %s", result, scale)
                            .isCloseTo(expected[i], withinPercentage(1e-5));
                }
            }
        }
    }

    @Test
    void aSingularMinimumAtZeroConverges() {
        String powell = "(x(1) + 10*x(2))^2 + 5*(x(3) - x(4))^2 + (x(2) - 2*x(3))^4 + 10*(x(1) - x(4))^4";
        for (Solver solver : Solvers.fast().subList(0, 2)) {
            assertThat(Linalg.norm(Costs.converge(Costs.run(powell, solver, 3, -1, 0, 1))
                            .x()))
                    .isLessThan(1e-7);
        }
    }

    @ParameterizedTest
    @MethodSource("solvers")
    void aCostWithASymmetryStopsPromptly(Solver solver) {
        Result result = Costs.converge(Run.builder(Costs.on(new Stiefel(4, 2), "trace(x' * diag(1:4) * x)"), solver));
        assertThat(result.value()).isCloseTo(3, within(1e-14));
        assertThat(result.iterations()).isLessThan(solver instanceof TrustRegion ? 15 : 60);
    }

    @ParameterizedTest
    @MethodSource("solvers")
    void flatMinimaAreMinima(Solver solver) {
        assertThat(Costs.converge(Costs.run("max(x, 0)^2", solver, 4)).x().get(0))
                .isLessThan(1e-8);
        assertThat(Costs.converge(Costs.run("(x(1)*x(2) - 0.7)^2 + 1", solver, 5, 2))
                        .value())
                .isCloseTo(1, within(1e-15));
        assertThat(Costs.converge(Run.builder(Costs.on(new Sphere(3), "3 * x' * x"), solver))
                        .iterations())
                .isZero();
    }

    @ParameterizedTest
    @MethodSource("solvers")
    void theNearestFrameIsThePolarFactor(Solver solver) {
        // The nearest frame to a matrix with orthogonal columns has those columns, normalised.
        Minimization problem = Costs.on(new Stiefel(3, 2), "norm(x - [3, 0; 4, 0; 0, 2], 'fro')^2");
        assertThat(Costs.converge(Run.builder(problem, solver)).x().data)
                .containsExactly(new double[] {0.6, 0, 0.8, 0, 0, 1}, within(1e-8));
    }

    @ParameterizedTest
    @MethodSource("solvers")
    void missingDerivativesAreApproximatedAndTheResultSaysSo(Solver solver) {
        Minimization problem = Costs.on(new Sphere(3), "exp(3*x(1) + 4*x(2))");
        for (int order = 0; order < 2; order++) {
            Result result = Costs.converge(Run.builder(Costs.truncated(problem, order), solver));
            assertThat(result.x().data).containsExactly(new double[] {-0.6, -0.8, 0}, within(order == 0 ? 1e-6 : 1e-8));
            assertThat(result.notes()).anyMatch(note -> note.contains("finite differences"));
        }
    }

    @ParameterizedTest
    @MethodSource("solvers")
    void aPlaneTimesASphereIsSolved(Solver solver) {
        Manifold mixed = Product.of("t", new Euclidean(2), "v", new Sphere(3));
        Result result = Costs.converge(Run.builder(Costs.on(mixed, "norm(t - 2*v(1:2))^2 - [3, 4, 0] * v"), solver));
        assertThat(result.x("t").data).containsExactly(new double[] {1.2, 1.6}, within(1e-7));
        assertThat(result.x("v").data).containsExactly(new double[] {0.6, 0.8, 0}, within(1e-7));
    }

    @Test
    void differencesStayInsideTheDomain() {
        Minimization problem = Costs.truncated(Costs.on(new Euclidean(2), "sum(x .* log(x))"), 0);
        assertThat(Costs.converge(Run.builder(problem, Lbfgs.builder().build()).start(5, 1e-9))
                        .value())
                .isCloseTo(-2 / Math.E, within(1e-12));
    }
}
