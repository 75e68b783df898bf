package dev.orthant.benchmarks.races;

import dev.orthant.api.plugin.Kind;
import dev.orthant.api.plugin.Options;
import dev.orthant.api.plugin.Registry;
import dev.orthant.api.problem.Problem;
import dev.orthant.api.solver.Result;
import dev.orthant.api.solver.Run;
import dev.orthant.api.solver.Solver;
import dev.orthant.api.solver.Stop;
import dev.orthant.benchmarks.harness.Folder;
import java.util.List;
import java.util.function.Supplier;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.MatrixFeatures_DDRM;

/** A seeded problem, whose data lies in files that every contestant reads. Each builds from them what it needs, in its own time. */
abstract class Race {
    /** The peers have the same limit. */
    private static final int MOST_SECONDS = 30;

    final String name;

    /** The multiple of the usual amount of data. */
    final int scale;

    final Folder folder;

    /** The error to reach. */
    final double tolerance;

    record Answer(DMatrixRMaj x, long steps) {}

    /** The cost at an answer, and the error by which it is judged. */
    record Quality(double value, double error) {}

    Race(String name, int scale, double tolerance) {
        this.name = name;
        this.scale = scale;
        this.folder = Folder.SHARED.inner(name + "-" + scale);
        this.tolerance = tolerance;
    }

    abstract List<Entrant> entrants();

    /** Writes the data, and the start as {@code start}. */
    abstract void generate();

    /** Reads the data, and returns the work to be timed. */
    abstract Supplier<Answer> prepare(Entrant entrant);

    /** Measures an answer with EJML or plain loops, trusting no contestant. */
    abstract Quality measure(DMatrixRMaj x);

    /** Tells whether a certificate, where the problem has one, must hold. */
    boolean mustCertify() {
        return true;
    }

    /** The search for the solver's plugin stays out of the time, as Python's imports do. */
    final Supplier<Answer> solving(Supplier<Problem> problem, Entrant entrant, Stop stop) {
        Solver solver = solverOf(entrant);
        DMatrixRMaj start = folder.load("start");
        return () -> {
            Result result = Run.builder(problem.get(), solver)
                    .start(start)
                    .stop(stop)
                    .maxSeconds(MOST_SECONDS)
                    .solve();
            if (mustCertify() && Boolean.FALSE.equals(result.details().get("certified"))) {
                throw new IllegalStateException("the answer is not certified");
            }
            return new Answer(result.x(), result.iterations());
        };
    }

    final Supplier<Answer> solving(Supplier<Problem> problem, Entrant entrant) {
        return solving(problem, entrant, Stop.tolerance(tolerance));
    }

    static Solver solverOf(Entrant entrant) {
        return Registry.load().provider(Kind.SOLVER, entrant.method()).create(Options.none());
    }

    static void require(boolean holds, String fault) {
        if (!holds) {
            throw new IllegalStateException("the answer " + fault);
        }
    }

    static void requireOrthonormal(DMatrixRMaj x) {
        require(MatrixFeatures_DDRM.isIdentity(CommonOps_DDRM.multTransA(x, x, null), 1e-10), "is not orthonormal");
    }
}
