package dev.orthant.benchmarks.races;

import dev.orthant.api.linalg.Dense;
import dev.orthant.api.minimize.Minimization;
import dev.orthant.formulas.Formulas;
import dev.orthant.manifolds.Stiefel;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.ejml.data.DMatrix;
import org.ejml.data.DMatrixRMaj;
import org.ejml.simple.SimpleMatrix;

/** Brockett's cost trace(XᵀAXN) over 1000×10 frames, with a Gaussian A and N = diag(1, …, 10). Orthant has it as a formula. */
final class Brockett extends Race {
    private static final int SIZE = 1000;
    private static final int COUNT = 10;

    private final DMatrixRMaj weights = Dense.entries(COUNT, COUNT, (i, j) -> i == j ? i + 1 : 0);

    Brockett() {
        super("stiefel", 1, 1e-4);
    }

    @Override
    List<Entrant> entrants() {
        return Entrant.onManifold("trust-region");
    }

    @Override
    void generate() {
        folder.save("matrix", Samples.symmetric(SIZE));
        folder.save("start", Samples.point(new Stiefel(SIZE, COUNT), 2));
    }

    @Override
    Supplier<Answer> prepare(Entrant entrant) {
        Map<String, DMatrix> data = Map.of("A", folder.load("matrix"), "N", weights);
        Stiefel frames = new Stiefel(SIZE, COUNT);
        return solving(
                () -> Minimization.minimize(
                        frames, Formulas.parse("trace(x' * A * x * N)", data).objective(frames.shape())),
                entrant);
    }

    @Override
    Quality measure(DMatrixRMaj x) {
        requireOrthonormal(x);
        SimpleMatrix frame = SimpleMatrix.wrap(x);
        SimpleMatrix image =
                SimpleMatrix.wrap(folder.load("matrix")).mult(frame).mult(SimpleMatrix.wrap(weights));
        SimpleMatrix inner = frame.transpose().mult(image);
        return new Quality(
                inner.trace(),
                image.scale(2).minus(frame.mult(inner.plus(inner.transpose()))).normF());
    }
}
