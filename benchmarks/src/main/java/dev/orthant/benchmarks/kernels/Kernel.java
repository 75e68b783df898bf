package dev.orthant.benchmarks.kernels;

import dev.orthant.api.linalg.Linalg;
import dev.orthant.api.linalg.SparseMatrix;
import dev.orthant.api.problem.RunContext;
import dev.orthant.solvers.equilibrium.linear.DenseLu;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import java.util.function.DoubleSupplier;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;

/** The operations that are timed, each on a number of rows, an inner size and a width. */
enum Kernel {
    /** Multiply-adds in registers on all threads: the machine's arithmetic peak. */
    PEAK,
    /** A sum over a large array on all threads: the machine's memory bandwidth. */
    STREAM,
    PRODUCT,
    /** The product of the transpose of one tall block with another. */
    GRAM,
    /** A random sparse matrix, with the inner size as its entries a row, times a block. */
    SPARSE,
    LU;

    DoubleSupplier prepare(int rows, int inner, int width) {
        return switch (this) {
            case PEAK -> () -> Ceilings.multiplyAdds((long) rows * inner * width);
            case STREAM -> {
                double[] data = gaussian(rows, inner).data;
                yield () -> Ceilings.sum(data);
            }
            case PRODUCT -> {
                DMatrixRMaj a = gaussian(rows, inner);
                DMatrixRMaj b = gaussian(inner, width);
                yield into(rows, width, out -> Linalg.multiply(a, b, out));
            }
            case GRAM -> {
                DMatrixRMaj a = gaussian(rows, inner);
                DMatrixRMaj b = gaussian(rows, width);
                yield into(inner, width, out -> Linalg.multiplyTransA(a, b, out));
            }
            case SPARSE -> {
                SplittableRandom random = new SplittableRandom(1);
                int[] columns = IntStream.range(0, rows)
                        .flatMap(row ->
                                random.ints(0, rows).distinct().limit(inner).sorted())
                        .toArray();
                SparseMatrix a = SparseMatrix.ofRows(
                        rows,
                        IntStream.rangeClosed(0, rows).map(row -> row * inner).toArray(),
                        columns,
                        gaussian(rows, inner).data);
                DMatrixRMaj b = gaussian(rows, width);
                yield into(rows, width, out -> Linalg.multiply(a, b, out));
            }
            case LU -> {
                DMatrixRMaj a = gaussian(rows, rows);
                DenseLu lu = new DenseLu(rows);
                yield () -> {
                    System.arraycopy(a.data, 0, lu.entries(), 0, rows * rows);
                    return lu.factor(0, RunContext.of(0)) ? 1 : 0;
                };
            }
        };
    }

    double multiplyAdds(int rows, int inner, int width) {
        return (double) rows * inner * width / (this == LU ? 3 : 1);
    }

    /** Returns the bytes of the operands and the result, each of which must move at least once. */
    double bytes(int rows, int inner, int width) {
        return 8.0
                * switch (this) {
                    case PEAK -> 0;
                    case STREAM, LU -> (double) rows * inner;
                    case PRODUCT, GRAM -> (double) rows * (inner + width) + inner * width;
                    case SPARSE -> rows * (1.5 * inner + 2 * width);
                };
    }

    private static DoubleSupplier into(int rows, int columns, Consumer<DMatrixRMaj> product) {
        DMatrixRMaj out = new DMatrixRMaj(rows, columns);
        return () -> {
            product.accept(out);
            return out.data[0];
        };
    }

    private static DMatrixRMaj gaussian(int rows, int columns) {
        DMatrixRMaj matrix = new DMatrixRMaj(rows, columns);
        Linalg.gaussian(new SplittableRandom(columns), matrix);
        return matrix;
    }
}
