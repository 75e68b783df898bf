package dev.orthant.models.completion;

import dev.orthant.api.function.Evaluation;
import dev.orthant.api.function.Objective;
import dev.orthant.api.linalg.Dense;
import dev.orthant.api.linalg.Linalg;
import dev.orthant.api.linalg.Parallel;
import dev.orthant.api.linalg.SparseMatrix;
import dev.orthant.api.linalg.SymmetricEigen;
import dev.orthant.api.manifold.Manifold;
import dev.orthant.api.manifold.TangentSpace;
import dev.orthant.api.problem.RunContext;
import dev.orthant.manifolds.Stiefel;
import java.util.Arrays;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;

/** The squared misfit of LRᵀ at the known entries, plus a multiple of ‖R‖². No array is longer than those entries. */
public final class KnownEntries implements Objective {
    private static final int CHUNK_ENTRIES = 1 << 14;

    private final SparseMatrix byRow;
    private final SparseMatrix byColumn;
    private final LineSums rows;
    private final LineSums columns;
    private final int rank;
    private final double ridge;

    public KnownEntries(SparseMatrix known, int rank, double ridge) {
        this.byRow = known;
        this.byColumn = known.transpose();
        this.rows = new LineSums(byRow, rank, 0, byRow.rows());
        this.columns = new LineSums(byColumn, rank, byRow.rows(), 0);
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
        int[] starts = (line < byRow.rows() ? byRow : byColumn).rowStarts();
        int own = line < byRow.rows() ? line : line - byRow.rows();
        return starts[own + 1] - starts[own];
    }

    private double dot(double[] a, int first, double[] b, int second) {
        double sum = 0;
        for (int k = 0; k < rank; k++) {
            sum += a[first + k] * b[second + k];
        }
        return sum;
    }

    private void forEachLine(IntConsumer work) {
        int chunks = Math.min(lines(), 1 + byRow.entries() / CHUNK_ENTRIES);
        Parallel.forEach(chunks, chunk -> {
            for (int line = (int) ((long) lines() * chunk / chunks),
                            end = (int) ((long) lines() * (chunk + 1) / chunks);
                    line < end;
                    line++) {
                work.accept(line);
            }
        });
    }

    /** Each line sums its own part of a derivative from the other factor's rows, so threads share no output. */
    private final class At implements Evaluation {
        private final double[] squares = new double[lines()];
        private final DMatrixRMaj gradient;
        private DMatrixRMaj x;
        private boolean isMeasured;

        At(DMatrixRMaj x) {
            this.x = x;
            this.gradient = x.createLike();
        }

        @Override
        public boolean moveTo(DMatrixRMaj point) {
            x = point;
            isMeasured = false;
            return true;
        }

        @Override
        public double value() {
            measure();
            return Arrays.stream(squares).sum();
        }

        @Override
        public void gradient(DMatrixRMaj out) {
            measure();
            out.setTo(gradient);
        }

        @Override
        public void hessian(DMatrixRMaj u, DMatrixRMaj out) {
            forEachLine(line -> bend(line, u, out));
        }

        private void measure() {
            if (!isMeasured) {
                forEachLine(this::measure);
                isMeasured = true;
            }
        }

        private void measure(int line) {
            setToRidge(line, x, gradient);
            if (line < byRow.rows()) {
                squares[line] = rows.addGradient(line, x.data, gradient.data);
            } else {
                columns.addGradient(line - byRow.rows(), x.data, gradient.data);
                squares[line] = ridge * dot(x.data, line * rank, x.data, line * rank);
            }
        }

        private void bend(int line, DMatrixRMaj u, DMatrixRMaj out) {
            setToRidge(line, u, out);
            if (line < byRow.rows()) {
                rows.addHessian(line, x.data, u.data, out.data);
            } else {
                columns.addHessian(line - byRow.rows(), x.data, u.data, out.data);
            }
        }

        private void setToRidge(int line, DMatrixRMaj v, DMatrixRMaj out) {
            for (int k = line * rank; k < (line + 1) * rank; k++) {
                out.data[k] = line < byRow.rows() ? 0 : 2 * ridge * v.data[k];
            }
        }
    }
}
