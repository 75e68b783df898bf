package dev.orthant.spark;

import static dev.orthant.spark.Samples.assertSame;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.orthant.api.Shape;
import dev.orthant.api.function.Evaluation;
import dev.orthant.api.function.Objective;
import dev.orthant.api.linalg.Linalg;
import dev.orthant.api.minimize.ConstrainedMinimization;
import dev.orthant.api.minimize.Minimization;
import dev.orthant.api.plugin.Registry;
import dev.orthant.api.problem.Problem;
import dev.orthant.api.solver.Result;
import dev.orthant.api.solver.Run;
import dev.orthant.api.solver.Solver;
import dev.orthant.manifolds.Sphere;
import dev.orthant.sets.Box;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import org.ejml.data.DMatrixRMaj;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class CostTest extends OnLocalSpark {
    private static final DMatrixRMaj START = Linalg.vector(0.5, 0.5, -0.5, 0.5);
    private static final AtomicInteger TERMS_MADE = new AtomicInteger();

    @ParameterizedTest
    @EnumSource(Cut.class)
    void derivativesAndSolutionEqualThoseInMemory(Cut cut) {
        try (SparkRows rows = Logistic.rows(spark, cut)) {
            Objective cost = rows.cost(Logistic::of);
            Evaluation found = cost.at(START);
            Evaluation expected = Logistic.inMemory().at(START);
            DMatrixRMaj ours = START.createLike();
            DMatrixRMaj theirs = START.createLike();

            assertThat(found.value()).isCloseTo(expected.value(), within(1e-10));
            found.gradient(ours);
            expected.gradient(theirs);
            assertSame(ours, theirs);
            found.hessian(Linalg.vector(1, 2, 3, 4), ours);
            expected.hessian(Linalg.vector(1, 2, 3, 4), theirs);
            assertSame(ours, theirs);
            assertSame(solveFromStart(Logistic.problem(cost)), solveFromStart(Logistic.problem(Logistic.inMemory())));
        }
    }

    @Test
    void valueAndGradientShareOnePassAndAHessianProductTakesAnother() {
        try (SparkRows rows = Logistic.rows(spark, Cut.WHOLE)) {
            Objective cost = rows.cost(block -> {
                TERMS_MADE.incrementAndGet();
                return Logistic.of(block);
            });
            TERMS_MADE.set(0);

            Evaluation at = cost.at(START);
            at.value();
            at.gradient(START.createLike());
            cost.at(START.copy()).gradient(START.createLike());
            assertThat(TERMS_MADE).hasValue(1);
            at.hessian(START, START.createLike());
            assertThat(TERMS_MADE).hasValue(2);
        }
    }

    @Test
    void aCostHasOnlyTheDerivativesThatAllTermsHave() {
        try (SparkRows rows = Logistic.rows(spark, Cut.UNEVEN)) {
            Objective cost = rows.cost(block -> block.firstRow() == 0 ? Objective.of(x -> 1) : Logistic.of(block));
            assertThat(cost.order()).isZero();
        }
    }

    @Test
    void everySolverThatFitsTakesTheSameStepsAsInMemory() {
        List<Function<Objective, Problem>> forms = List.of(
                cost -> Minimization.minimize(new Sphere(Logistic.COLUMNS), cost),
                Logistic::problem,
                cost -> ConstrainedMinimization.minimize(new Box(-0.5, 0.6), Shape.of(START), cost));
        Set<String> tried = new HashSet<>();
        try (SparkRows rows = Logistic.rows(spark, Cut.UNEVEN)) {
            Objective cost = rows.cost(Logistic::of);
            for (Function<Objective, Problem> form : forms) {
                Problem inMemory = form.apply(Logistic.inMemory());
                for (Solver solver : Registry.load().solversFor(inMemory)) {
                    if (tried.add(solver.name())) {
                        assertSame(firstSteps(form.apply(cost), solver), firstSteps(inMemory, solver));
                    }
                }
            }
        }
        assertThat(tried).contains("trust-region", "lbfgs", "projected-gradient", "vkd", "extragradient");
    }

    private static Result solveFromStart(Problem problem) {
        return Run.builder(problem, Registry.load().solverFor(problem))
                .start(START)
                .solve();
    }

    private static Result firstSteps(Problem problem, Solver solver) {
        return Run.builder(problem, solver).start(START).maxIterations(2).solve();
    }
}
