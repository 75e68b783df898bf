package dev.orthant.models;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.orthant.api.linalg.Dense;
import dev.orthant.api.plugin.Registry;
import dev.orthant.api.problem.Finding;
import dev.orthant.api.problem.Problem;
import dev.orthant.api.problem.RunContext;
import dev.orthant.api.solver.Result;
import dev.orthant.api.solver.Status;
import java.util.List;
import java.util.SplittableRandom;
import org.ejml.data.DMatrixRMaj;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CompletionTest {
    private static double entry(int i, int j) {
        return Math.sin(i) * Math.cos(3 * j) + 2 * Math.cos(i * i) * Math.sin(j + 0.5);
    }

    private static Completion.Builder halfKnown(double scale) {
        SplittableRandom random = new SplittableRandom(1);
        return Completion.builder(
                Dense.entries(40, 30, (i, j) -> i != j && random.nextBoolean() ? scale * entry(i, j) : Double.NaN), 2);
    }

    @ParameterizedTest
    @ValueSource(doubles = {1e-12, 1, 1e12})
    void findsTheMissingEntriesOfALowRankMatrix(double scale) {
        Problem problem = halfKnown(scale).predict(3, 3).predict(20, 20).build();

        Result result = Registry.load().solverFor(problem).solve(problem);

        assertThat(result.status()).isEqualTo(Status.CONVERGED);
        assertThat(((List<?>) result.details().get("predictions"))
                        .stream().mapToDouble(found -> (Double) found / scale).toArray())
                .containsExactly(new double[] {entry(3, 3), entry(20, 20)}, within(1e-9));
    }

    @Test
    void itsDerivativesAreRight() {
        Problem problem = halfKnown(1).ridge(0.3).build();
        RunContext context = RunContext.of(1);

        assertThat(problem.check(problem.start(context), context))
                .extracting(Finding::outcome)
                .containsOnly(Finding.Outcome.PASSED);
    }

    @Test
    void aFitThatOnlyInfinityGivesDoesNotConverge() {
        Problem problem = Completion.builder(new DMatrixRMaj(2, 2, true, 0, 1, 1, Double.NaN), 1)
                .build();

        assertThat(Registry.load().solverFor(problem).solve(problem).status().isSuccess())
                .isFalse();
    }
}
