package dev.orthant.benchmarks.races;

import dev.orthant.api.feasibility.SplitFeasibility;
import dev.orthant.api.function.LinearOperator;
import dev.orthant.api.function.OperatorNorm;
import dev.orthant.api.linalg.Dense;
import dev.orthant.api.linalg.Linalg;
import dev.orthant.api.solver.Stop;
import dev.orthant.sets.Box;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;

/** To find x in [0, 1] with Ax in a band, from 0. The error is the distance of Ax from the band, as a share of the first. */
abstract class BoxToBox extends Race {
    BoxToBox(String name, int scale) {
        super(name, scale, 1e-6);
    }

    abstract LinearOperator matrix();

    @Override
    final List<Entrant> entrants() {
        return List.of(
                Entrant.ours("projected-lbfgs"),
                Entrant.sameMethod("cq"),
                Entrant.baseline(Entrant.Library.NUMPY, "cq"),
                Entrant.specialist(Entrant.Library.SCIPY, "L-BFGS-B"));
    }

    /** The peer's loop is given its step, while Orthant's finds its own. */
    final void saveBand(DMatrixRMaj centre, double width) {
        LinearOperator matrix = matrix();
        folder.save("lower", Dense.entries(centre.numRows, 1, (i, j) -> centre.get(i) - width));
        folder.save("upper", Dense.entries(centre.numRows, 1, (i, j) -> centre.get(i) + width));
        folder.save("start", new DMatrixRMaj(matrix.columns(), 1));
        folder.save("step", Linalg.vector(1.8 / Math.pow(OperatorNorm.of(matrix).upper(), 2)));
    }

    @Override
    final Supplier<Answer> prepare(Entrant entrant) {
        LinearOperator matrix = matrix();
        Box band = new Box(folder.load("lower"), folder.load("upper"));
        return solving(
                () -> SplitFeasibility.of(new Box(0, 1), matrix, band),
                entrant,
                Stop.tolerance(tolerance * distance(new DMatrixRMaj(matrix.rows(), 1))));
    }

    @Override
    final Quality measure(DMatrixRMaj x) {
        require(Arrays.stream(x.data).allMatch(entry -> entry >= 0 && entry <= 1), "is out of bounds");
        DMatrixRMaj image = image(x);
        double share = distance(image) / distance(image.createLike());
        return new Quality(share, share);
    }

    abstract DMatrixRMaj image(DMatrixRMaj x);

    private double distance(DMatrixRMaj image) {
        DMatrixRMaj lower = folder.load("lower");
        DMatrixRMaj upper = folder.load("upper");
        return Math.sqrt(IntStream.range(0, image.numRows)
                .mapToDouble(i ->
                        Math.pow(Math.max(0, Math.max(lower.get(i) - image.get(i), image.get(i) - upper.get(i))), 2))
                .sum());
    }
}
