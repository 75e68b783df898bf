package dev.orthant.solvers.riemannian.eigen;

import dev.orthant.api.linalg.Linalg;
import dev.orthant.api.linalg.SymmetricEigen;
import java.util.Arrays;
import org.ejml.data.DMatrixRMaj;

/** Orthonormalises tall blocks through their Gram matrices. Directions lost in rounding become zero columns at the right. */
final class Orthonormalizer {
    /** One pass leaves errors of about ε over the share of a direction's square that survives it. */
    private static final double SAFE_SHARE = 1e-3;

    private static final double DEPENDENT = 1e-13;
    private static final int MOST_PASSES = 4;

    private final int width;
    private final DMatrixRMaj gram;
    private final DMatrixRMaj mix;
    private final double[] removed;
    private final double[] scale;
    private double survivingShare;

    Orthonormalizer(int width) {
        this.width = width;
        this.gram = new DMatrixRMaj(width, width);
        this.mix = new DMatrixRMaj(width, width);
        this.removed = new double[width];
        this.scale = new double[width];
    }

    /** Makes a block orthonormal and orthogonal to the orthonormal blocks given, and returns its rank. */
    int orthonormalize(DMatrixRMaj block, DMatrixRMaj... against) {
        for (int pass = 0; pass < MOST_PASSES; pass++) {
            Arrays.fill(removed, 0);
            for (DMatrixRMaj basis : against) {
                remove(basis, block);
            }
            int rank = normalize(block, pass == 0);
            if (rank == 0 || survivingShare >= SAFE_SHARE) {
                return rank;
            }
        }
        block.zero();
        return 0;
    }

    private void remove(DMatrixRMaj basis, DMatrixRMaj block) {
        Linalg.multiplyTransA(basis, block, mix);
        Linalg.multiply(-1, basis, mix, 1, block);
        for (int k = 0; k < width * width; k++) {
            removed[k % width] += mix.data[k] * mix.data[k];
        }
    }

    private int normalize(DMatrixRMaj block, boolean first) {
        Linalg.multiplyTransA(block, block, gram);
        double columnShare = 1;
        for (int j = 0; j < width; j++) {
            double squared = gram.get(j, j);
            // After the first pass the columns have length 1, and one that shrinks again was only rounding.
            scale[j] = !first ? 1 : squared > Double.MIN_NORMAL ? 1 / Math.sqrt(squared) : 0;
            columnShare = first && scale[j] > 0 ? Math.min(columnShare, squared / (squared + removed[j])) : columnShare;
        }
        for (int k = 0; k < width * width; k++) {
            gram.data[k] = gram.data[k] * scale[k / width] * scale[k % width];
        }
        SymmetricEigen eigen = SymmetricEigen.of(gram);
        mix.zero();
        int rank = 0;
        for (int j = width - 1; j >= 0 && eigen.value(j) > (first ? DEPENDENT : 1e-6); j--, rank++) {
            survivingShare = columnShare * eigen.value(j);
            for (int i = 0; i < width; i++) {
                mix.set(i, rank, scale[i] * eigen.vectors().get(i, j) / Math.sqrt(eigen.value(j)));
            }
        }
        Linalg.multiply(block, mix, block);
        return rank;
    }
}
