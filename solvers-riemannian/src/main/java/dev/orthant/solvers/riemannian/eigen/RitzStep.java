package dev.orthant.solvers.riemannian.eigen;

import dev.orthant.api.linalg.Linalg;
import dev.orthant.api.linalg.SymmetricEigen;
import java.util.Arrays;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;

/**
 * The small algebra of one step, in the orthonormal basis [X P W]: the best new block, and an orthonormal basis of its change
 * that is orthogonal to it. The latter, due to Hetmaniuk and Lehoucq, keeps the method stable at full accuracy.
 */
final class RitzStep {
    static final int X = 0;
    static final int P = 1;
    static final int W = 2;

    private final int width;
    private final DMatrixRMaj projected;
    private final DMatrixRMaj toBlock;
    private final DMatrixRMaj toChange;
    private final Orthonormalizer orthonormalizer;
    private final double[] values;
    private int changeRank;

    RitzStep(int width) {
        this.width = width;
        this.projected = new DMatrixRMaj(3 * width, 3 * width);
        this.toBlock = new DMatrixRMaj(3 * width, width);
        this.toChange = new DMatrixRMaj(3 * width, width);
        this.orthonormalizer = new Orthonormalizer(width);
        this.values = new double[width];
    }

    /** Records one block of the projected matrix, and its mirror image. */
    void set(int row, int column, DMatrixRMaj entries) {
        for (int i = 0; i < width; i++) {
            for (int j = 0; j < width; j++) {
                double entry = row == column ? (entries.get(i, j) + entries.get(j, i)) / 2 : entries.get(i, j);
                projected.set(row * width + i, column * width + j, entry);
                projected.set(column * width + j, row * width + i, entry);
            }
        }
    }

    /** Solves over X and the leading columns of P and W, and leaves the projected matrix of the new X and P. */
    void solve(int rankOfP, int rankOfW) {
        int[] used = new int[width + rankOfP + rankOfW];
        for (int k = 0; k < used.length; k++) {
            used[k] = k < width + rankOfP ? k : k - rankOfP + width;
        }
        SymmetricEigen eigen =
                SymmetricEigen.of(CommonOps_DDRM.extract(projected, used, used.length, used, used.length, null));
        toBlock.zero();
        for (int j = 0; j < width; j++) {
            values[j] = eigen.value(j);
            double steadySign = eigen.vectors().get(j, j) < 0 ? -1 : 1;
            for (int k = 0; k < used.length; k++) {
                toBlock.set(used[k], j, steadySign * eigen.vectors().get(k, j));
            }
        }
        toChange.setTo(toBlock);
        Arrays.fill(toChange.data, 0, width * width, 0);
        changeRank = orthonormalizer.orthonormalize(toChange, toBlock);

        DMatrixRMaj image = toChange.createLike();
        DMatrixRMaj block = new DMatrixRMaj(width, width);
        Linalg.multiply(projected, toChange, image);
        projected.zero();
        Linalg.multiplyTransA(toChange, image, block);
        set(P, P, block);
        for (int j = 0; j < width; j++) {
            projected.set(j, j, values[j]);
        }
    }

    /** Returns the Ritz values, rising. */
    double[] values() {
        return values;
    }

    int changeRank() {
        return changeRank;
    }

    /** Returns what one of the three old blocks contributes to the new X. */
    DMatrixRMaj blockFrom(int source) {
        return CommonOps_DDRM.extract(toBlock, source * width, (source + 1) * width, 0, width);
    }

    /** Returns what one of the three old blocks contributes to the new P. */
    DMatrixRMaj changeFrom(int source) {
        return CommonOps_DDRM.extract(toChange, source * width, (source + 1) * width, 0, width);
    }
}
