package dev.orthant.testkit;

import dev.orthant.api.function.Objective;
import dev.orthant.api.linalg.Linalg;
import dev.orthant.api.minimize.Minimization;
import dev.orthant.api.problem.Sense;
import java.util.Arrays;
import java.util.List;
import org.ejml.data.DMatrixRMaj;

/** The problems that come with the solver contract. */
final class Fixtures {
    private Fixtures() {}

    static List<Fixture> standard() {
        return List.of(
                bowl("flat space", new FlatTimesSphere(4, 0), Sense.MINIMIZE, 1, -2, 0.5, 3),
                bowl("sphere", new FlatTimesSphere(0, 4), Sense.MINIMIZE, 0.2, -0.4, 0.4, 0.8),
                bowl("flat space × sphere", new FlatTimesSphere(2, 3), Sense.MINIMIZE, 1, -2, 0.48, 0.6, -0.64),
                bowl("maximum on a sphere", new FlatTimesSphere(0, 3), Sense.MAXIMIZE, 0.48, 0.6, -0.64),
                RayleighFixture.fixture());
    }

    private static Fixture bowl(String name, FlatTimesSphere manifold, Sense sense, double... entries) {
        DMatrixRMaj centre = Linalg.vector(entries);
        DMatrixRMaj offset = Linalg.vector(Arrays.copyOf(new double[] {0.2, 0.1, -0.15, 0.1, 0.05}, entries.length));
        Fixture.Factory factory = (scale, meter) -> {
            Bowl bowl = new Bowl(manifold, centre, sense.natural(scale));
            Objective cost = meter.watch(bowl::value, bowl::gradient, bowl::hessian);
            return sense == Sense.MAXIMIZE
                    ? Minimization.maximize(manifold, cost)
                    : Minimization.minimize(manifold, cost);
        };
        return new Fixture(name, factory, Matrices.plus(centre, 1, offset), centre, true);
    }
}
