package dev.orthant.models.completion;

import dev.orthant.api.function.Evaluation;
import dev.orthant.api.function.Objective;
import dev.orthant.api.linalg.Dense;
import dev.orthant.api.linalg.Linalg;
import dev.orthant.api.linalg.SparseMatrix;
import dev.orthant.api.linalg.SymmetricEigen;
import dev.orthant.api.manifold.Manifold;
import dev.orthant.api.manifold.TangentSpace;
import dev.orthant.api.problem.RunContext;
import dev.orthant.manifolds.Stiefel;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.jspecify.annotations.Nullable;

/** The squared misfit of LRᵀ at the known entries, plus a multiple of ‖R‖². No array is longer than twice those entries. */
public final class KnownEntries implements Objective {

    private final SparseMatrix byRow;
    private final KnownPlaces places;
    private final int rank;
    private final double ridge;

    public KnownEntries(SparseMatrix known, int rank, double ridge) {
        this.byRow = known;
        this.places = new KnownPlaces(known);
        this.rank = rank;
        this.ridge = ridge;
    }

    @Override
    public int order() {
        return 2;
    }

    @Override
    public Evaluation at(DMatrixRMaj x) {
        return new At(x);
    }

    /** Returns the length of the known entries together. */
    public double size() {
        return Linalg.norm(DMatrixRMaj.wrap(byRow.entries(), 1, byRow.values()));
    }

    /** Returns the length that the whole matrix would have, were its unknown entries like the known. */
    public double likelySize() {
        return size() * Math.sqrt((double) byRow.rows() * byRow.columns() / byRow.entries());
    }

    /** Returns how many rows and columns have fewer known entries than the rank. */
    public long underdetermined() {
        return IntStream.range(0, lines()).filter(line -> countOf(line) < rank).count();
    }

    /** Returns the product of two rows of a point. */
    public double entry(DMatrixRMaj x, int row, int column) {
        return dot(x.data, row * rank, x.data, (byRow.rows() + column) * rank);
    }

    /** Returns the leading singular vectors of the known entries, scaled up by the share that is known. */
    public DMatrixRMaj spectralGuess(Manifold factors, RunContext context) {
        SparseMatrix byColumn = byRow.transpose();
        Stiefel frames = new Stiefel(byRow.rows(), rank);
        DMatrixRMaj left = frames.shape().zeros();
        DMatrixRMaj right = new DMatrixRMaj(byRow.columns(), rank);
        DMatrixRMaj noise = left.createLike();
        frames.random(context.random(), left);
        for (int round = 0; round < 12 && size() > 0; round++) {
            context.checkpoint();
            Linalg.multiply(1 / size(), byColumn, left, 0, right, 0, right);
            noise.setTo(left);
            // A little of the last basis keeps the rank, should the entries have less.
            Linalg.multiply(1 / size(), byRow, right, 1e-9, noise, 0, left);
            frames.nearest(left, left);
        }
        Linalg.multiply((double) byRow.rows() * byRow.columns() / byRow.entries(), byColumn, left, 0, right, 0, right);
        DMatrixRMaj point = factors.shape().zeros();
        factors.shape().insert("L", left, point);
        factors.shape().insert("R", right, point);
        return point;
    }

    /** Inverts the blocks that the Hessian would have if each line's known entries were typical. */
    public void precondition(TangentSpace at, DMatrixRMaj v, DMatrixRMaj out) {
        DMatrixRMaj right = at.manifold().shape().extract("R", at.point());
        SymmetricEigen gram = SymmetricEigen.of(Dense.transposeTimes(right, right));
        double floor = Math.max(1e-12 * gram.value(rank - 1), 1e-200);
        out.setTo(v);
        DMatrixRMaj left = DMatrixRMaj.wrap(byRow.rows(), rank, out.data);
        Linalg.multiply(left, Dense.function(gram, value -> 1 / Math.max(floor, value)), left);
        for (int line = 0; line < lines(); line++) {
            boolean isRow = line < byRow.rows();
            double bend =
                    2 * (Math.max(1.0, countOf(line)) / (isRow ? byRow.columns() : byRow.rows()) + (isRow ? 0 : ridge));
            for (int k = line * rank; k < (line + 1) * rank; k++) {
                out.data[k] /= bend;
            }
        }
    }

    private int lines() {
        return byRow.rows() + byRow.columns();
    }

    private int countOf(int line) {
        return places.both().rowStarts()[line + 1] - places.both().rowStarts()[line];
    }

    private double dot(double[] a, int first, double[] b, int second) {
        double sum = 0;
        for (int k = 0; k < rank; k++) {
            sum += a[first + k] * b[second + k];
        }
        return sum;
    }

    private DMatrixRMaj tall(DMatrixRMaj x) {
        return DMatrixRMaj.wrap(lines(), rank, x.data);
    }

    private final class At implements Evaluation {
        private final SparseMatrix misses =
                places.both().withValues(new double[places.both().entries()]);
        private @Nullable SparseMatrix changes;
        private DMatrixRMaj x;
        private boolean isMeasured;

        At(DMatrixRMaj x) {
            this.x = tall(x);
        }

        @Override
        public boolean moveTo(DMatrixRMaj point) {
            x = tall(point);
            isMeasured = false;
            return true;
        }

        @Override
        public double value() {
            DMatrixRMaj once = DMatrixRMaj.wrap(byRow.entries(), 1, misses().values());
            double squares = 0;
            for (int line = byRow.rows(); line < lines() && ridge > 0; line++) {
                squares += dot(x.data, line * rank, x.data, line * rank);
            }
            return Linalg.dot(once, once) + ridge * squares;
        }

        @Override
        public void gradient(DMatrixRMaj out) {
            Linalg.multiply(2, misses(), x, 0, x, 0, tall(out));
            addRidge(x, out);
        }

        @Override
        public void hessian(DMatrixRMaj u, DMatrixRMaj out) {
            if (changes == null) {
                changes = misses.withValues(new double[misses.entries()]);
            }
            places.changes(x, tall(u), changes.values());
            Linalg.multiply(2, changes, x, 0, x, 0, tall(out));
            Linalg.multiply(2, misses(), tall(u), 0, x, 1, tall(out));
            addRidge(u, out);
        }

        private SparseMatrix misses() {
            if (!isMeasured) {
                places.misses(x, misses.values());
                isMeasured = true;
            }
            return misses;
        }

        private void addRidge(DMatrixRMaj v, DMatrixRMaj out) {
            for (int k = byRow.rows() * rank; k < lines() * rank && ridge > 0; k++) {
                out.data[k] += 2 * ridge * v.data[k];
            }
        }
    }
}
