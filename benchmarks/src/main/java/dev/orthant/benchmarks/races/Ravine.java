package dev.orthant.benchmarks.races;

import dev.orthant.api.linalg.Dense;
import dev.orthant.api.minimize.Minimization;
import dev.orthant.api.solver.Stop;
import dev.orthant.formulas.Formulas;
import dev.orthant.manifolds.Euclidean;
import dev.orthant.manifolds.Sphere;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.ejml.data.DMatrix;
import org.ejml.data.DMatrixRMaj;

/** A quadratic of 500 variables and condition 10⁶, reflected in a random plane so that no axis is special, from a cost of 10⁷. */
final class Ravine extends Race {
    private static final int SIZE = 500;

    Ravine() {
        super("ravine", 1, 1e-10);
    }

    @Override
    List<Entrant> entrants() {
        return List.of(
                Entrant.ours("r-algorithm"),
                Entrant.baseline(Entrant.Library.NUMPY, "r-algorithm"),
                Entrant.specialist(Entrant.Library.SCIPY, "L-BFGS-B"),
                Entrant.specialist(Entrant.Library.SCIPY, "BFGS"));
    }

    @Override
    void generate() {
        folder.save("weights", Dense.entries(SIZE, 1, (i, j) -> Math.pow(1e6, i / (SIZE - 1.0))));
        folder.save("axis", Samples.point(new Sphere(SIZE), 1));
        folder.save("start", new DMatrixRMaj(SIZE, 1));
    }

    @Override
    Supplier<Answer> prepare(Entrant entrant) {
        Map<String, DMatrix> data = Map.of("w", folder.load("weights"), "a", folder.load("axis"));
        Euclidean space = new Euclidean(SIZE);
        return solving(
                () -> Minimization.minimize(
                        space,
                        Formulas.parse("dot(w, (x - 1 - 2*dot(a, x - 1)*a).^2)", data)
                                .objective(space.shape())),
                entrant,
                Stop.value(tolerance));
    }

    @Override
    Quality measure(DMatrixRMaj x) {
        DMatrixRMaj weights = folder.load("weights");
        DMatrixRMaj axis = folder.load("axis");
        double along = IntStream.range(0, SIZE)
                .mapToDouble(i -> axis.get(i) * (x.get(i) - 1))
                .sum();
        double cost = IntStream.range(0, SIZE)
                .mapToDouble(i -> weights.get(i) * Math.pow(x.get(i) - 1 - 2 * along * axis.get(i), 2))
                .sum();
        return new Quality(cost, cost);
    }
}
