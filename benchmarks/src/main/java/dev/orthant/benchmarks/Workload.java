package dev.orthant.benchmarks;

import dev.orthant.api.linalg.Linalg;
import dev.orthant.formats.MatrixFiles;
import dev.orthant.manifolds.Grassmann;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import org.ejml.data.DMatrix;
import org.ejml.data.DMatrixRMaj;
import org.ejml.data.DMatrixSparseCSC;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.MatrixFeatures_DDRM;
import org.ejml.dense.row.NormOps_DDRM;

/** A seeded eigenproblem, with its matrix in a file that every contestant reads. */
record Workload(Path file, DMatrix matrix, int count) {
    private static final Path FOLDER = Path.of("benchmarks", "target", "data");

    /** Returns the symmetric part of a 3000×3000 Gaussian matrix, with 12 pairs wanted. */
    static Workload dense() {
        DMatrixRMaj gaussian = new DMatrixRMaj(3000, 3000);
        Linalg.gaussian(new SplittableRandom(1), gaussian);
        DMatrixRMaj matrix = CommonOps_DDRM.transpose(gaussian, null);
        Linalg.combine(0.5, gaussian, 0.5, matrix, matrix);
        Path file = place("dense.npy");
        MatrixFiles.write(file, matrix);
        return new Workload(file, matrix, 12);
    }

    /** Returns the five-point Laplacian of a square grid plus a diagonal uniform on [0, 1), with 8 pairs wanted. */
    static Workload grid(int side) {
        RandomGenerator random = new SplittableRandom(1);
        int n = side * side;
        StringBuilder text = new StringBuilder("%%MatrixMarket matrix coordinate real symmetric\n");
        text.append(n)
                .append(' ')
                .append(n)
                .append(' ')
                .append(3 * n - 2 * side)
                .append('\n');
        for (int i = 1; i <= n; i++) {
            text.append(i)
                    .append(' ')
                    .append(i)
                    .append(' ')
                    .append(4 + random.nextDouble())
                    .append('\n');
            for (int j : new int[] {(i - 1) % side == 0 ? 0 : i - 1, i - side}) {
                if (j >= 1) {
                    text.append(i).append(' ').append(j).append(" -1\n");
                }
            }
        }
        Path file = write("grid-" + side + ".mtx", text);
        return new Workload(file, MatrixFiles.read(file), 8);
    }

    static Path place(String name) {
        try {
            return Files.createDirectories(FOLDER).resolve(name);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    Path problemFile(String moreKeys) {
        return write(
                "problem.yaml",
                "problem: eigen\nmatrix: " + file.getFileName() + "\ncount: " + count + "\n" + moreKeys);
    }

    DMatrixRMaj randomStart() {
        Grassmann manifold = new Grassmann(matrix.getNumRows(), count);
        DMatrixRMaj start = manifold.shape().zeros();
        manifold.random(new SplittableRandom(2), start);
        return start;
    }

    /** Measures an answer with plain loops, trusting no contestant. */
    Quality measure(DMatrixRMaj x) {
        DMatrixRMaj image = x.createLike();
        if (matrix instanceof DMatrixSparseCSC sparse) {
            sparse.createCoordinateIterator().forEachRemaining(entry -> {
                for (int j = 0; j < count; j++) {
                    image.add(entry.row, j, entry.value * x.get(entry.col, j));
                }
            });
        } else {
            CommonOps_DDRM.mult((DMatrixRMaj) matrix, x, image);
        }
        if (!MatrixFeatures_DDRM.isIdentity(CommonOps_DDRM.multTransA(x, x, null), 1e-10)) {
            throw new IllegalStateException("the answer is not orthonormal");
        }
        DMatrixRMaj projected = CommonOps_DDRM.multTransA(x, image, null);
        CommonOps_DDRM.multAdd(-1, x, projected, image);
        return new Quality(CommonOps_DDRM.trace(projected), 2 * NormOps_DDRM.normF(image));
    }

    /** The sum of the Ritz values, and the norm of the Riemannian gradient. */
    record Quality(double value, double residual) {}

    static Path write(String name, CharSequence text) {
        try {
            return Files.writeString(place(name), text);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
