package dev.orthant.api.solver;

import static dev.orthant.api.solver.Endings.assertEnded;
import static org.assertj.core.api.Assertions.assertThat;

import dev.orthant.api.problem.Judge;
import dev.orthant.api.problem.Problem;
import dev.orthant.api.problem.RunContext;
import dev.orthant.api.problem.Work;
import java.util.concurrent.locks.LockSupport;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LimitsTest {
    private final Run.Builder halving = Stepper.halving().run();

    @ParameterizedTest
    @ValueSource(ints = {0, 1, 19})
    void stopsAfterExactlyTheStepsAllowed(int limit) {
        Result result = halving.maxIterations(limit).solve();
        assertEnded(result, Status.LIMIT_REACHED, limit, Math.scalb(1.0, -limit));
        assertThat(result.reason()).contains(limit + " steps");
    }

    @Test
    void theLastStepAllowedCanStillConverge() {
        assertEnded(halving.maxIterations(20).maxEvaluations(40).solve(), Status.CONVERGED, 20, 0x1p-20);
    }

    @Test
    void theDefaultToleranceDoesNotStandInForARuleThatWasNamed() {
        assertEnded(halving.stop(Stop.value(-1)).maxIterations(25).solve(), Status.LIMIT_REACHED, 25, 0x1p-25);
    }

    @Test
    void theDefaultLimitIsTheSolvers() {
        Stepper circling = new Stepper(x -> -x) {
            @Override
            public long maxIterations() {
                return 7;
            }
        };
        assertEnded(circling.run().solve(), Status.LIMIT_REACHED, 7, -1);
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 1, 6, 7})
    void neverExceedsTheEvaluationsAllowedAndEndsOnAWholeIterate(int limit) {
        Result result = halving.maxEvaluations(limit).solve();
        assertEnded(result, Status.LIMIT_REACHED, limit / 2, Math.scalb(1.0, -(limit / 2)));
        assertThat(result.evaluations().get(Work.VALUE) + result.evaluations().get(Work.GRADIENT))
                .isEqualTo(limit);
        assertThat(result.residual()).isEqualTo(result.x().get(0));
    }

    @Test
    void aLimitMetWhileTheSolverOpensGivesTheStart() {
        Stepper eager = new Stepper(x -> x / 2) {
            @Override
            double begin(double start, RunContext context) {
                context.count(Work.HESSIAN);
                return start / 2;
            }
        };
        assertEnded(eager.run().maxEvaluations(0).solve(), Status.LIMIT_REACHED, 0, 1);
    }

    @Test
    void timeEndsARunThatNothingElseWould() {
        Result result = new Stepper(x -> -x)
                .run()
                .maxIterations(Long.MAX_VALUE)
                .maxSeconds(0.01)
                .solve();
        assertThat(result.status()).isEqualTo(Status.LIMIT_REACHED);
        assertThat(result.reason()).contains("0.01 seconds");
        assertThat(result.seconds()).isGreaterThanOrEqualTo(0.01);
    }

    @Test
    void aJudgeThatNeverEndsIsGivenUpAfterTheTimeLimit() {
        Problem endless = new Parabola() {
            @Override
            public Judge judge(RunContext context) {
                return x -> {
                    while (true) {
                        context.checkpoint();
                        LockSupport.parkNanos(10_000_000);
                    }
                };
            }
        };

        Result result = Run.builder(endless, Stepper.halving()).maxSeconds(0).solve();

        assertThat(result.status()).isEqualTo(Status.LIMIT_REACHED);
        assertThat(result.reason()).contains("could not be judged");
        assertThat(result.residual()).isNaN();
    }
}
