package dev.orthant.models;

import dev.orthant.api.solver.Result;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.data.DMatrixSparseCSC;
import org.ejml.data.DMatrixSparseTriplet;
import org.ejml.dense.row.RandomMatrices_DDRM;
import org.ejml.ops.DConvertMatrixStruct;

/** Matrices whose eigenvalues are known. */
final class Spectra {
    private Spectra() {}

    /** Returns Q diag(values) Qᵀ for a random orthogonal Q. */
    static DMatrixRMaj rotated(long seed, double... values) {
        return RandomMatrices_DDRM.symmetricWithEigenvalues(values.length, new Random(seed), values);
    }

    /** Returns the five-point Laplacian of a square grid, times a factor. */
    static DMatrixSparseCSC grid(int side, double factor) {
        int n = side * side;
        var entries = new DMatrixSparseTriplet(n, n, 5 * n);
        for (int i = 0; i < n; i++) {
            entries.addItem(i, i, 4 * factor);
            for (int j : new int[] {i % side > 0 ? i - 1 : -1, i - side}) {
                if (j >= 0) {
                    entries.addItem(i, j, -factor);
                    entries.addItem(j, i, -factor);
                }
            }
        }
        return DConvertMatrixStruct.convert(entries, (DMatrixSparseCSC) null);
    }

    static double[] gridValues(int side) {
        return IntStream.range(0, side * side)
                .mapToDouble(k -> 4
                        - 2 * Math.cos(Math.PI * (k % side + 1) / (side + 1))
                        - 2 * Math.cos(Math.PI * (Math.floorDiv(k, side) + 1) / (side + 1)))
                .sorted()
                .toArray();
    }

    static double[] found(Result result) {
        return ((List<?>) result.details().get("eigenvalues"))
                .stream().mapToDouble(value -> (Double) value).toArray();
    }
}
