package dev.orthant.benchmarks;

import dev.orthant.api.Shape;
import dev.orthant.api.feasibility.SplitFeasibility;
import dev.orthant.api.function.LinearOperator;
import dev.orthant.api.linalg.Linalg;
import dev.orthant.api.linalg.SparseMatrix;
import dev.orthant.formats.MatrixFiles;
import dev.orthant.models.Scanner;
import dev.orthant.sets.Box;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;

/** To find x in [0, 1] with lower ≤ Ax ≤ upper; the folder holds the same data for the peers. */
record BoxToBox(Path folder, LinearOperator matrix, DMatrixRMaj lower, DMatrixRMaj upper) {
    /** Returns 60,000×40,000 with 40 Gaussian entries a row, and a band of ±0.1 around the image of a random point. */
    static BoxToBox sparse() {
        int rows = 60_000;
        int columns = 40_000;
        int perRow = 40;
        SplittableRandom random = new SplittableRandom(1);
        int[] starts = IntStream.rangeClosed(0, rows).map(row -> row * perRow).toArray();
        int[] indices = IntStream.range(0, rows)
                .flatMap(row -> random.ints(0, columns).distinct().limit(perRow).sorted())
                .toArray();
        double[] values = DoubleStream.generate(random::nextGaussian)
                .limit(indices.length)
                .toArray();
        LinearOperator matrix = LinearOperator.of(SparseMatrix.ofRows(columns, starts, indices, values));
        BoxToBox problem = around(
                "sparse",
                matrix,
                image(matrix, Linalg.vector(random.doubles(columns).toArray())),
                0.1);
        problem.save("starts", Arrays.stream(starts).asDoubleStream().toArray());
        problem.save("columns", Arrays.stream(indices).asDoubleStream().toArray());
        problem.save("values", values);
        return problem;
    }

    /** Returns the scan of a 256×256 phantom from 180 angles, with the default band. The peers build their own matrix. */
    static BoxToBox tomography() {
        Scanner scanner = Scanner.of(Shape.of(256, 256), 180);
        DMatrixRMaj sinogram = Linalg.vector(scanner.scan(Scanner.phantom(256)).data);
        BoxToBox problem = around("scan", scanner.operator(), sinogram, 0.002 * Linalg.maxAbs(sinogram));
        problem.save("scan", 256, 180, scanner.sinogramShape().rows());
        return problem;
    }

    SplitFeasibility problem() {
        return SplitFeasibility.of(new Box(0, 1), matrix, new Box(lower, upper));
    }

    /** Returns the distance of Ax from the band, after checking that x is within its bounds. */
    double residual(DMatrixRMaj x) {
        if (!Arrays.stream(x.data).allMatch(entry -> entry >= 0 && entry <= 1)) {
            throw new IllegalStateException("the answer is out of bounds");
        }
        double[] image = image(matrix, x).data;
        return Math.sqrt(IntStream.range(0, image.length)
                .mapToDouble(i ->
                        Math.pow(Math.max(0, Math.max(lower.data[i] - image[i], image[i] - upper.data[i])), 2))
                .sum());
    }

    void save(String name, double... entries) {
        MatrixFiles.write(folder.resolve(name + ".npy"), Linalg.vector(entries));
    }

    private static DMatrixRMaj image(LinearOperator matrix, DMatrixRMaj x) {
        DMatrixRMaj image = new DMatrixRMaj(matrix.rows(), 1);
        matrix.apply(x, image);
        return image;
    }

    private static BoxToBox around(String name, LinearOperator matrix, DMatrixRMaj centre, double width) {
        BoxToBox problem = new BoxToBox(Workload.place(name), matrix, centre.copy(), centre.copy());
        try {
            Files.createDirectories(problem.folder);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        CommonOps_DDRM.add(problem.lower, -width);
        CommonOps_DDRM.add(problem.upper, width);
        problem.save("lower", problem.lower.data);
        problem.save("upper", problem.upper.data);
        return problem;
    }
}
