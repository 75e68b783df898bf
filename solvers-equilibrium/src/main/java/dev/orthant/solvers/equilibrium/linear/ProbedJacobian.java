package dev.orthant.solvers.equilibrium.linear;

import dev.orthant.api.linalg.SparseMatrix;
import dev.orthant.api.variational.OperatorAt;
import java.util.BitSet;
import java.util.Optional;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;

/**
 * A sparse Jacobian recovered from products alone. The pattern is found by halving blocks of columns: blocks that share no row
 * are halved by the same products, so a banded matrix takes a few products for each halving.
 */
final class ProbedJacobian {
    private static final int MOST_PER_ROW = 32;

    private final SparseMatrix pattern;
    private final Colouring colouring;

    private ProbedJacobian(SparseMatrix pattern, Colouring colouring) {
        this.pattern = pattern;
        this.colouring = colouring;
    }

    /** Finds the entries that are not 0 at this point, and the diagonal, unless there are too many. */
    static Optional<ProbedJacobian> find(OperatorAt at, RandomGenerator random) {
        int n = at.point().getNumElements();
        SparseMatrix blocks = SparseMatrix.ofRows(1, IntStream.rangeClosed(0, n).toArray(), new int[n], new double[n]);
        DMatrixRMaj u = at.point().createLike();
        DMatrixRMaj image = u.createLike();
        for (int shift = 32 - Integer.numberOfLeadingZeros(n - 1); ; shift--) {
            Colouring colouring = Colouring.of(blocks).orElse(null);
            if (colouring == null || blocks.entries() > (long) MOST_PER_ROW * n) {
                return Optional.empty();
            }
            ProbedJacobian coarse = new ProbedJacobian(blocks, colouring);
            if (shift == 0) {
                return Optional.of(coarse);
            }
            blocks = coarse.halve(at, shift - 1, random, u, image);
        }
    }

    /** Returns the pattern, whose values {@link #refresh} writes. */
    SparseMatrix matrix() {
        return pattern;
    }

    void refresh(OperatorAt at, DMatrixRMaj u, DMatrixRMaj image) {
        for (int colour = 0; colour < colouring.count(); colour++) {
            for (int j = 0; j < pattern.columns(); j++) {
                u.data[j] = colouring.colourOf(j) == colour ? 1 : 0;
            }
            at.jacobian(u, image);
            for (int i = 0; i < pattern.rows(); i++) {
                for (int p = pattern.rowStarts()[i]; p < pattern.rowStarts()[i + 1]; p++) {
                    if (colouring.colourOf(pattern.columnIndices()[p]) == colour) {
                        pattern.values()[p] = image.data[i];
                    }
                }
            }
        }
    }

    /** Returns the pattern of the blocks of 2^shift columns, given that of blocks twice as wide. */
    private SparseMatrix halve(OperatorAt at, int shift, RandomGenerator random, DMatrixRMaj u, DMatrixRMaj image) {
        int n = pattern.rows();
        int[] starts = pattern.rowStarts();
        int[] blocks = pattern.columnIndices();
        BitSet touched = new BitSet();
        for (int colour = 0; colour < colouring.count(); colour++) {
            for (int half = 0; half < 2; half++) {
                for (int j = 0; j < n; j++) {
                    boolean isChosen = ((j >> shift) & 1) == half && colouring.colourOf(j >> (shift + 1)) == colour;
                    // Equal weights would cancel in a row that sums to 0.
                    u.data[j] = isChosen ? 1 + random.nextDouble() : 0;
                }
                at.jacobian(u, image);
                for (int i = 0; i < n; i++) {
                    for (int p = starts[i]; p < starts[i + 1]; p++) {
                        int block = 2 * blocks[p] + half;
                        boolean isHit = image.data[i] != 0 && colouring.colourOf(blocks[p]) == colour;
                        if (block == i >> shift || (isHit && block <= (n - 1) >> shift)) {
                            touched.set(2 * p + half);
                        }
                    }
                }
            }
        }
        int[] newStarts = new int[n + 1];
        int[] halves = new int[touched.cardinality()];
        int next = 0;
        for (int i = 0; i < n; i++) {
            for (int bit = 2 * starts[i]; bit < 2 * starts[i + 1]; bit++) {
                if (touched.get(bit)) {
                    halves[next++] = 2 * blocks[bit / 2] + bit % 2;
                }
            }
            newStarts[i + 1] = next;
        }
        return SparseMatrix.ofRows(((n - 1) >> shift) + 1, newStarts, halves, new double[next]);
    }
}
