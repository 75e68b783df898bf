package dev.orthant.solvers.vkd;

import dev.orthant.api.function.Objective;
import dev.orthant.api.linalg.Linalg;
import dev.orthant.api.minimize.Minimization;
import dev.orthant.api.solver.Solver;
import dev.orthant.formulas.Formulas;
import dev.orthant.manifolds.Euclidean;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;

/** Convex costs with kinks, their published least values, and the calls that the code ralgb5 needs for six digits. */
enum Classics {
    SHOR(
            "max([1;5;10;2;4;3;1.7;2.5;6;3.5] .* sum(([0,0,0,0,0; 2,1,1,1,3; 1,2,1,1,2; 1,4,1,2,2; 3,2,1,0,1; 0,2,1,0,1;"
                    + " 1,1,1,1,1; 1,0,1,2,1; 0,0,2,1,0; 1,1,2,0,0] - x').^2, 2))",
            22.600162096,
            86,
            0,
            0,
            0,
            0,
            1),
    MAXQUAD(
            "max(sin(k)*(x'*W*x) + abs(sin(k))*dot(J/10 + sum(abs(W), 2), x.^2) - (exp(J'./k).*sin(k*J'))*x)"
                    .replace("W", "(exp(min(J, J')./max(J, J')).*cos(J*J').*(1 - eye(10)))")
                    .replace("J", "[1;2;3;4;5;6;7;8;9;10]")
                    .replace("k", "[1;2;3;4;5]"),
            -0.8414083346,
            154,
            1,
            1,
            1,
            1,
            1,
            1,
            1,
            1,
            1,
            1),
    CB2("max([x(1)^2 + x(2)^4, (2 - x(1))^2 + (2 - x(2))^2, 2*exp(x(2) - x(1))])", 1.9522244939, 44, 1, -0.1),
    CB3("max([x(1)^4 + x(2)^2, (2 - x(1))^2 + (2 - x(2))^2, 2*exp(x(2) - x(1))])", 2, 46, 2, 2),
    GOFFIN(
            "50*max(x) - sum(x)",
            0,
            930,
            IntStream.range(0, 50).mapToDouble(i -> i - 24.5).toArray());

    static final String ROSENBROCK = "100*(x(1)^2 - x(2))^2 + (x(1) - 1)^2";

    final double least;
    final int referenceCalls;
    private final String cost;

    @SuppressWarnings("ImmutableEnumChecker") // Only copies leave.
    private final double[] start;

    Classics(String cost, double least, int referenceCalls, double... start) {
        this.cost = cost;
        this.least = least;
        this.referenceCalls = referenceCalls;
        this.start = start;
    }

    Minimization problem() {
        return problem(cost, start.length);
    }

    DMatrixRMaj start() {
        return Linalg.vector(start);
    }

    double within(double digits) {
        return digits * Math.max(1, Math.abs(least));
    }

    static Minimization problem(String cost, int size) {
        Euclidean space = new Euclidean(size);
        return Minimization.minimize(space, Formulas.parse(cost).objective(space.shape()));
    }

    static Minimization valuesOnly(Minimization problem) {
        return Minimization.minimize(
                problem.manifold(), Objective.of(x -> problem.objective().at(x).value()));
    }

    static List<Solver> solvers() {
        return List.of(Vkd.builder().build(), RAlgorithm.builder().build());
    }

    static DMatrixRMaj numbers(String spaced) {
        return Linalg.vector(Arrays.stream(spaced.split(" +", -1))
                .mapToDouble(Double::parseDouble)
                .toArray());
    }
}
