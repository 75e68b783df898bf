package dev.orthant.models.pose;

import dev.orthant.api.InvalidInputException;
import dev.orthant.api.Shape;
import dev.orthant.api.linalg.Dense;
import dev.orthant.api.linalg.Linalg;
import dev.orthant.api.linalg.Parallel;
import dev.orthant.api.linalg.SymmetricEigen;
import dev.orthant.api.manifold.Manifold;
import dev.orthant.api.manifold.Retraction;
import dev.orthant.api.manifold.TangentSpace;
import java.util.Arrays;
import java.util.function.IntConsumer;
import java.util.random.RandomGenerator;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;

/**
 * Blocks of d orthonormal rows, each followed by a free row if there are translations. With d columns these are poses; with more,
 * the points of the relaxation.
 */
public record Frames(int count, int d, boolean hasShifts, int rank) implements Manifold, Retraction {
    private static final int CHUNK = 512;

    /** Returns the number of rows of one block. */
    public int height() {
        return hasShifts ? d + 1 : d;
    }

    @Override
    public Shape shape() {
        return Shape.of(count * height(), rank);
    }

    @Override
    public int dimension() {
        return count * (height() * rank - d * (d + 1) / 2);
    }

    @Override
    public TangentSpace at(DMatrixRMaj x) {
        return new Space(x);
    }

    /** Where a block is square, it is brought to the nearest rotation, and never to a reflection. */
    @Override
    public void nearest(DMatrixRMaj y, DMatrixRMaj out) {
        out.setTo(y);
        forEach(pose -> {
            if (isPoint(out, pose)) {
                orthonormalize(out.data, pose);
                return;
            }
            int top = pose * height();
            DMatrixRMaj block = CommonOps_DDRM.extract(out, top, top + d, 0, rank);
            if (!Double.isFinite(Linalg.norm(block))) {
                throw new InvalidInputException("it has an entry that is not finite");
            }
            // A block without full rank has many nearest frames, and a nudge picks one.
            CommonOps_DDRM.divide(block, Linalg.norm(block) > 0 ? Linalg.norm(block) : 1);
            SymmetricEigen gram = SymmetricEigen.of(Dense.timesTranspose(block, block));
            if (!(gram.value(0) > 1e-10)) {
                block = Dense.plus(block, 1e-3, Dense.entries(d, rank, (i, j) -> Math.sin(1 + i + j * (i + 3.0))));
                gram = SymmetricEigen.of(Dense.timesTranspose(block, block));
            }
            DMatrixRMaj frame = Dense.times(Dense.function(gram, value -> 1 / Math.sqrt(value)), block);
            if (rank == d && CommonOps_DDRM.det(frame) < 0) {
                DMatrixRMaj weakest = CommonOps_DDRM.extractColumn(gram.vectors(), 0, null);
                frame = Dense.plus(frame, -2, Dense.times(weakest, Dense.transposeTimes(weakest, frame)));
            }
            CommonOps_DDRM.insert(frame, out, top, 0);
            orthonormalize(out.data, pose);
        });
    }

    @Override
    public void random(RandomGenerator random, DMatrixRMaj out) {
        Linalg.gaussian(random, out);
        nearest(out, out);
    }

    @Override
    public Retraction retraction() {
        return this;
    }

    @Override
    public boolean supports(Manifold manifold) {
        return equals(manifold);
    }

    @Override
    public void retract(TangentSpace at, DMatrixRMaj v, double t, DMatrixRMaj out) {
        Linalg.combine(1, at.point(), t, v, out);
        // For rotations in two or three dimensions this is the polar factor, and for any frame it is that to second
        // order.
        double[] bends = new double[count * d * d];
        forEach(pose -> {
            symmetricProduct(v.data, v.data, offset(pose), bends, pose * d * d);
            double stretch = Math.sqrt(1 + t * t * trace(bends, pose) / (rank == d ? 2 : 1));
            double share = stretch < 1e6 ? t * t / (stretch * (stretch + 1)) : Double.NaN;
            subtract(share, bends, pose * d * d, at.point().data, offset(pose), out.data, offset(pose));
            subtract(share * t, bends, pose * d * d, v.data, offset(pose), out.data, offset(pose));
            orthonormalize(out.data, pose);
        });
    }

    private double trace(double[] squares, int pose) {
        double trace = 0;
        for (int i = 0; i < d; i++) {
            trace += squares[(pose * d + i) * d + i];
        }
        return trace;
    }

    @Override
    public String name() {
        return "orthonormal";
    }

    @Override
    public String toString() {
        return (hasShifts ? "Poses(" : "Rotations(") + d + ")^" + count;
    }

    /** Returns the symmetric part of the product of one block's rows of a with those of b. */
    DMatrixRMaj symmetricProduct(DMatrixRMaj a, DMatrixRMaj b, int pose) {
        DMatrixRMaj product = new DMatrixRMaj(d, d);
        symmetricProduct(a.data, b.data, offset(pose), product.data, 0);
        return product;
    }

    private void symmetricProduct(double[] a, double[] b, int at, double[] out, int to) {
        if (d == 3 && rank == 3) {
            Blocks3.symmetricProduct(a, b, at, out, to);
            return;
        }
        for (int i = 0; i < d; i++) {
            for (int j = 0; j <= i; j++) {
                double sum = 0;
                for (int k = 0; k < rank; k++) {
                    sum += a[at + i * rank + k] * b[at + j * rank + k] + a[at + j * rank + k] * b[at + i * rank + k];
                }
                out[to + i * d + j] = sum / 2;
                out[to + j * d + i] = sum / 2;
            }
        }
    }

    /** Takes a multiple of a d×d matrix times a block from another block. */
    private void subtract(
            double factor, double[] square, int squareAt, double[] block, int blockAt, double[] out, int outAt) {
        if (d == 3 && rank == 3) {
            Blocks3.subtract(factor, square, squareAt, block, blockAt, out, outAt);
            return;
        }
        for (int i = 0; i < d; i++) {
            for (int k = 0; k < rank; k++) {
                double sum = 0;
                for (int j = 0; j < d; j++) {
                    sum += square[squareAt + i * d + j] * block[blockAt + j * rank + k];
                }
                out[outAt + i * rank + k] -= factor * sum;
            }
        }
    }

    private boolean isPoint(DMatrixRMaj y, int pose) {
        double[] gram = symmetricProduct(y, y, pose).data;
        for (int k = 0; k < gram.length; k++) {
            if (!(Math.abs(gram[k] - (k % (d + 1) == 0 ? 1 : 0)) < 1e-14)) {
                return false;
            }
        }
        return rank > d
                || CommonOps_DDRM.det(
                                DMatrixRMaj.wrap(d, d, Arrays.copyOfRange(y.data, offset(pose), offset(pose) + d * d)))
                        > 0;
    }

    /** Gram and Schmidt's method, which keeps the sign of a determinant. */
    private void orthonormalize(double[] y, int pose) {
        int at = offset(pose);
        for (int i = 0; i < d; i++) {
            for (int j = 0; j <= i; j++) {
                double product = 0;
                for (int k = 0; k < rank; k++) {
                    product += y[at + i * rank + k] * y[at + j * rank + k];
                }
                double factor = j < i ? product : 1 - 1 / Math.sqrt(product);
                for (int k = 0; k < rank; k++) {
                    y[at + i * rank + k] -= factor * y[at + j * rank + k];
                }
            }
        }
    }

    private int offset(int pose) {
        return pose * height() * rank;
    }

    private void forEach(IntConsumer work) {
        Parallel.forEach((count - 1) / CHUNK + 1, chunk -> {
            for (int pose = chunk * CHUNK, end = Math.min(count, pose + CHUNK); pose < end; pose++) {
                work.accept(pose);
            }
        });
    }

    private final class Space implements TangentSpace {
        private final double[] overlaps = new double[count * d * d];
        private DMatrixRMaj x;

        Space(DMatrixRMaj x) {
            this.x = x;
        }

        @Override
        public Manifold manifold() {
            return Frames.this;
        }

        @Override
        public DMatrixRMaj point() {
            return x;
        }

        @Override
        public boolean moveTo(DMatrixRMaj point) {
            x = point;
            return true;
        }

        @Override
        public void project(DMatrixRMaj v, DMatrixRMaj out) {
            out.setTo(v);
            forEach(pose -> removeNormalPart(out, pose));
        }

        @Override
        public Hessian hessian(DMatrixRMaj euclideanGradient) {
            double[] multipliers = new double[overlaps.length];
            forEach(pose -> symmetricProduct(euclideanGradient.data, x.data, offset(pose), multipliers, pose * d * d));
            return (u, product, out) -> {
                out.setTo(product);
                forEach(pose -> {
                    subtract(1, multipliers, pose * d * d, u.data, offset(pose), out.data, offset(pose));
                    removeNormalPart(out, pose);
                });
            };
        }

        private void removeNormalPart(DMatrixRMaj v, int pose) {
            symmetricProduct(v.data, x.data, offset(pose), overlaps, pose * d * d);
            subtract(1, overlaps, pose * d * d, x.data, offset(pose), v.data, offset(pose));
        }
    }
}
