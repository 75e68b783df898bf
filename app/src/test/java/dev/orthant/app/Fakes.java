package dev.orthant.app;

import dev.orthant.api.plugin.Declaration;
import dev.orthant.api.plugin.Option;
import dev.orthant.api.plugin.Options;
import dev.orthant.api.plugin.ProblemProvider;
import dev.orthant.api.plugin.SolverProvider;
import dev.orthant.api.problem.Problem;
import dev.orthant.api.problem.RunContext;
import dev.orthant.api.solver.Fit;
import dev.orthant.api.solver.Iteration;
import dev.orthant.api.solver.Solver;
import java.util.function.Consumer;
import java.util.function.Function;
import org.ejml.data.DMatrixRMaj;

/** Plugins named {@code fake} that do as a test says. */
final class Fakes {
    private Fakes() {}

    static ProblemProvider problem(Function<Options, Problem> factory, Option<?>... options) {
        return new ProblemProvider() {
            @Override
            public Declaration declaration() {
                return Declaration.builder("fake", "A test's problem")
                        .options(options)
                        .build();
            }

            @Override
            public Problem create(Options given) {
                return factory.apply(given);
            }
        };
    }

    /** A solver whose every step changes the point in place. */
    static SolverProvider solver(Fit fit, Consumer<DMatrixRMaj> step) {
        return new SolverProvider() {
            @Override
            public Declaration declaration() {
                return Declaration.builder("fake", "A test's solver").build();
            }

            @Override
            public Solver create(Options given) {
                return new Fake(fit, step);
            }
        };
    }

    private record Fake(Fit answer, Consumer<DMatrixRMaj> move) implements Solver {
        @Override
        public Fit fit(Problem problem) {
            return answer;
        }

        @Override
        public Iteration open(Problem problem, DMatrixRMaj start, RunContext context) {
            return new Steps(start, move);
        }
    }

    private record Steps(DMatrixRMaj point, Consumer<DMatrixRMaj> move) implements Iteration {
        @Override
        public boolean step() {
            move.accept(point);
            return true;
        }
    }
}
