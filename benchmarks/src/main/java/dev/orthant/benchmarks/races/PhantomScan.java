package dev.orthant.benchmarks.races;

import dev.orthant.api.Shape;
import dev.orthant.api.function.LinearOperator;
import dev.orthant.api.linalg.Linalg;
import dev.orthant.models.Scanner;
import org.ejml.data.DMatrixRMaj;

/** A 256×256 phantom from 180 angles, with the default band. The peers build their own matrix, which checks ours. */
final class PhantomScan extends BoxToBox {
    private static final int SIDE = 256;
    private static final int ANGLES = 180;

    PhantomScan() {
        super("scan", 1);
    }

    @Override
    void generate() {
        DMatrixRMaj sinogram = image(Linalg.vector(Scanner.phantom(SIDE).data));
        folder.save("scan", Linalg.vector(SIDE, ANGLES, (double) sinogram.numRows / ANGLES));
        saveBand(sinogram, 0.002 * Linalg.maxAbs(sinogram));
    }

    @Override
    LinearOperator matrix() {
        return Scanner.of(Shape.of(SIDE, SIDE), ANGLES).operator();
    }

    @Override
    DMatrixRMaj image(DMatrixRMaj x) {
        LinearOperator matrix = matrix();
        DMatrixRMaj image = new DMatrixRMaj(matrix.rows(), 1);
        matrix.apply(x, image);
        return image;
    }
}
