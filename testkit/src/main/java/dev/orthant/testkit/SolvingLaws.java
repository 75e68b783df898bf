package dev.orthant.testkit;

import dev.orthant.api.problem.Problem;
import dev.orthant.api.problem.RunContext;
import dev.orthant.api.solver.Iteration;
import dev.orthant.api.solver.Result;
import dev.orthant.api.solver.Status;
import dev.orthant.api.solver.Stop;
import org.ejml.data.DMatrixRMaj;

/** The laws on arriving at the solution and staying there. */
record SolvingLaws(Bench bench) {
    private static final int EXTRA_STEPS = 200;

    void declare(Laws laws, double[] scales) {
        laws.add("it converges to the known solution", seed -> solve(1, seed));
        for (double scale : scales) {
            laws.add("data scaled by " + scale + " gives the same digits", seed -> solve(scale, seed));
        }
        laws.add("a start at the solution takes no step", this::restAtSolution);
        laws.add("steps from the solution stay there", this::stepAtSolution);
        laws.add("a tolerance of 0 does no harm", this::overrun);
    }

    private void solve(double scale, long seed) {
        Problem problem = bench.fixture().problem(scale, new Meter());
        Result result = bench.run(problem, seed).solve();
        Laws.require(result.status() == Status.CONVERGED, "it ended " + result);
        bench.requireSolution(problem, result.x());
    }

    private void restAtSolution(long seed) {
        Problem problem = bench.fixture().problem();
        Iteration opened = bench.solver()
                .open(problem, problem.admit("start", bench.fixture().solution()), RunContext.of(seed));
        Laws.assume(!opened.isSurveying(), "it tries other places first");
        Result result = bench.run(seed).start(bench.fixture().solution()).solve();
        Laws.require(result.status() == Status.CONVERGED && result.iterations() == 0, "it ended " + result);
    }

    /** A gradient and a step of exactly 0 are where a method divides by zero. */
    private void stepAtSolution(long seed) {
        Problem problem = bench.fixture().problem();
        DMatrixRMaj solution = problem.admit("solution", bench.fixture().solution());
        Iteration iteration = bench.solver().open(problem, solution, RunContext.of(seed));
        boolean moved = true;
        for (int i = 0; i < 5 && moved; i++) {
            DMatrixRMaj before = iteration.point().copy();
            moved = iteration.step();
            Laws.require(moved || Matrices.identical(iteration.point(), before), "a step that failed moved the point");
        }
        bench.requireSolution(problem, problem.present(iteration.point()));
    }

    private void overrun(long seed) {
        Problem problem = bench.fixture().problem();
        long enough = bench.run(seed).solve().iterations();
        Result result = bench.run(problem, seed)
                .stop(Stop.tolerance(0))
                .maxIterations(enough + EXTRA_STEPS)
                .solve();
        Laws.require(result.status() != Status.DIVERGED, "it ended " + result);
        bench.requireSolution(problem, result.x());
    }
}
