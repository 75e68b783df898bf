package dev.orthant.testkit;

import static org.assertj.core.api.Assertions.assertThat;

import dev.orthant.api.function.Objective;
import dev.orthant.api.linalg.Linalg;
import dev.orthant.api.minimize.Minimization;
import dev.orthant.api.problem.Finding;
import dev.orthant.api.problem.Problem;
import dev.orthant.api.problem.RunContext;
import dev.orthant.api.solver.Solver;
import java.util.List;
import java.util.function.DoubleFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class SolverContractTest {
    private static SolverContract contract(Solver solver, List<Fixture> fixtures) {
        return new SolverContract() {
            @Override
            protected Solver solver() {
                return solver;
            }

            @Override
            protected List<Fixture> fixtures() {
                return fixtures;
            }

            @Override
            protected long[] seeds() {
                return new long[] {42};
            }
        };
    }

    @Test
    void passesASoundSolver() {
        assertThat(Verdicts.failures(contract(new FlawedDescent(SolverFlaw.NONE), Fixtures.standard())))
                .isEmpty();
    }

    @ParameterizedTest
    @MethodSource("dev.orthant.testkit.SolverFlaw#all")
    void namesTheLawThatAFlawBreaks(SolverFlaw flaw) {
        Verdicts.assertBreaks(
                contract(new FlawedDescent(flaw), Fixtures.standard().subList(0, 1)), flaw.law);
    }

    @Test
    void everyLawHasAFlawThatBreaksIt() {
        Verdicts.assertEachIsAmong(
                Verdicts.names(contract(new FlawedDescent(SolverFlaw.NONE), Fixtures.standard())),
                SolverFlaw.all().map(flaw -> flaw.law));
    }

    @Test
    void holdsASolverToTheAuthorsOwnFixture() {
        Solver solver = new FlawedDescent(SolverFlaw.NONE);
        assertThat(Verdicts.failures(contract(solver, List.of(parabolaWithSolution(2)))))
                .isEmpty();
        assertThat(Verdicts.failures(contract(solver, List.of(parabolaWithSolution(2.001)))))
                .anySatisfy(
                        message -> assertThat(message)
                                .startsWith(
                                        "The law \"flawed-descent: parabola: it converges to the known solution\" is broken with seed 42: the distance"));
    }

    @Test
    void fixturesHaveRightDerivatives() {
        for (Fixture fixture : Fixtures.standard()) {
            Problem problem = fixture.problem();
            assertThat(problem.check(problem.admit("start", fixture.start()), RunContext.of(1)))
                    .extracting(Finding::outcome)
                    .containsOnly(Finding.Outcome.PASSED);
        }
    }

    private static Fixture parabolaWithSolution(double solution) {
        DoubleFunction<Problem> parabola = scale -> Minimization.minimize(
                new FlatTimesSphere(1, 0),
                Objective.of(
                        x -> scale * Math.pow(x.get(0) - 2, 2), (x, out) -> out.set(0, 2 * scale * (x.get(0) - 2))));
        return Fixture.of("parabola", parabola, Linalg.vector(3), Linalg.vector(solution));
    }
}
