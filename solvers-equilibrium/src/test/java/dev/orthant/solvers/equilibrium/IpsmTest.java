package dev.orthant.solvers.equilibrium;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.orthant.api.Shape;
import dev.orthant.api.function.Objective;
import dev.orthant.api.function.Operator;
import dev.orthant.api.linalg.Linalg;
import dev.orthant.api.minimize.ConstrainedMinimization;
import dev.orthant.api.problem.Problem;
import dev.orthant.api.problem.RunContext;
import dev.orthant.api.set.ConvexSet;
import dev.orthant.api.set.Projector;
import dev.orthant.api.solver.Result;
import dev.orthant.api.solver.Run;
import dev.orthant.api.solver.Solver;
import dev.orthant.api.solver.Status;
import dev.orthant.api.solver.Stop;
import dev.orthant.api.variational.Bifunction;
import dev.orthant.api.variational.EquilibriumProblem;
import dev.orthant.api.variational.FixedPoint;
import dev.orthant.api.variational.VariationalInequality;
import dev.orthant.sets.Box;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.ejml.data.DMatrixRMaj;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class IpsmTest {
    private static final Shape LINE = Shape.of(1, 1);
    private static final ConvexSet INTERVAL = new Box(0, 1);
    private static final Objective BOWL =
            Objective.of(x -> Math.pow(x.get(0) - 0.25, 2), (x, out) -> out.set(0, 2 * x.get(0) - 0.5));

    /** The bifunction |y − 1| − |x − 1|, which answers with the flattest slope that ε allows. */
    private record Corner(List<Double> asked) implements Bifunction {
        @Override
        public double value(DMatrixRMaj x, DMatrixRMaj y) {
            return Math.abs(y.get(0) - 1) - Math.abs(x.get(0) - 1);
        }

        @Override
        public void subgradient(DMatrixRMaj x, double epsilon, DMatrixRMaj out) {
            double offset = x.get(0) - 1;
            out.set(0, Math.abs(offset) <= epsilon ? 0 : Math.signum(offset) - epsilon / offset);
            if (epsilon > 0) {
                asked.add(epsilon);
            }
        }
    }

    static Stream<Problem> reductions() {
        Operator slope = (x, out) -> out.set(0, 2 * x.get(0) - 0.5);
        Operator map = (x, out) -> out.set(0, 0.5 - x.get(0));
        return Stream.of(
                ConstrainedMinimization.minimize(INTERVAL, LINE, BOWL),
                VariationalInequality.of(slope, INTERVAL, LINE),
                FixedPoint.of(map, INTERVAL, LINE),
                EquilibriumProblem.of(Bifunction.ofCost(BOWL), INTERVAL, LINE),
                EquilibriumProblem.of(Bifunction.ofOperator(slope), INTERVAL, LINE),
                EquilibriumProblem.of(Bifunction.ofMap(map), INTERVAL, LINE));
    }

    @ParameterizedTest
    @MethodSource("reductions")
    void solvesWhatReducesToAnEquilibriumProblem(Problem problem) {
        Result result = Run.builder(problem, Ipsm.builder().beta(n -> 2.3 / n).build())
                .start(0.9)
                .solve();
        assertThat(result.status()).isEqualTo(Status.CONVERGED);
        assertThat(result.x().get(0)).isCloseTo(0.25, within(1e-8));
    }

    @Test
    void theStepIsBetaOverTheLargerOfRhoAndTheSubgradient() {
        Problem problem = ConstrainedMinimization.minimize(ConvexSet.space(), LINE, BOWL);
        Solver solver = Ipsm.builder().beta(n -> 1.0 / n).rho(n -> 4.0 * n).build();
        // The slope 5.5 exceeds rho = 4, so the move is 1; then the slope 3.5 is below rho = 8.
        assertThat(Run.builder(problem, solver)
                        .start(3)
                        .maxIterations(2)
                        .solve()
                        .x()
                        .get(0))
                .isCloseTo(2 - 0.5 * 3.5 / 8, within(1e-15));
    }

    @Test
    void anExactStepThatStaysEndsTheRunAtOnce() {
        Problem problem = VariationalInequality.of((x, out) -> out.set(0, 1), INTERVAL, LINE);
        Result result = Run.builder(problem, Ipsm.builder().build())
                .start(1)
                .stop(Stop.when("never", now -> false))
                .solve();
        assertThat(result.status()).isEqualTo(Status.CONVERGED);
        assertThat(result.iterations()).isOne();
    }

    @Test
    void anInexactSubgradientOfZeroProvesNothing() {
        Corner corner = new Corner(new ArrayList<>());
        Problem problem = EquilibriumProblem.of(corner, ConvexSet.space(), LINE);
        Solver solver = Ipsm.builder().epsilon(n -> 1.0 / n).build();
        Result resting =
                Run.builder(problem, solver).start(1.25).maxIterations(3).solve();
        assertThat(resting.status()).isEqualTo(Status.LIMIT_REACHED);
        assertThat(resting.x().get(0)).isEqualTo(1.25);
        assertThat(corner.asked()).containsExactly(1.0, 0.5, 1.0 / 3);
        assertThat(Run.builder(problem, solver)
                        .start(1.25)
                        .maxIterations(2000)
                        .solve()
                        .x()
                        .get(0))
                .isCloseTo(1, within(1e-3));
    }

    @Test
    void theSetIsAskedForXiProjections() {
        ConvexSet sloppy = new ConvexSet() {
            @Override
            public void project(DMatrixRMaj y, DMatrixRMaj out) {
                INTERVAL.project(y, out);
            }

            @Override
            public Projector open(Shape points, RunContext context) {
                return new Projector() {
                    @Override
                    public void project(DMatrixRMaj y, DMatrixRMaj out) {
                        INTERVAL.project(y, out);
                    }

                    @Override
                    public void project(DMatrixRMaj y, double xi, DMatrixRMaj out) {
                        out.set(0, Math.max(y.get(0), xi / 3));
                    }
                };
            }
        };
        Problem problem = VariationalInequality.of((x, out) -> out.set(0, 1), sloppy, LINE);
        Result result = Run.builder(problem, Ipsm.builder().xi(n -> 1.0 / n / n).build())
                .start(1)
                .maxIterations(10)
                .solve();
        assertThat(result.x().get(0)).isCloseTo(0.01 / 3, within(1e-15));
    }

    @Test
    void differencesAcrossAKinkDoNotPassForASteepSlope() {
        Operator jump = (x, out) -> out.setTo(Linalg.vector(Math.signum(x.get(0) - 1), 1e-3 * (x.get(1) - 5)));
        Problem problem = EquilibriumProblem.of(Bifunction.ofOperator(jump), ConvexSet.space(), Shape.of(2, 1));
        Run.Builder run = Run.builder(problem, Ipsm.builder().build()).maxIterations(0);
        assertThat(run.start(1 + 1e-12, 4.99).solve().status()).isEqualTo(Status.LIMIT_REACHED);
        assertThat(run.start(1 + 1e-12, 5).solve().status()).isEqualTo(Status.CONVERGED);
    }
}
