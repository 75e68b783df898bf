package dev.orthant.solvers.riemannian.eigen;

import dev.orthant.api.function.LinearOperator;
import dev.orthant.api.linalg.Linalg;
import dev.orthant.api.linalg.SparseMatrix;
import dev.orthant.api.problem.RunContext;
import dev.orthant.api.problem.Work;
import java.util.Optional;
import org.ejml.data.DMatrixRMaj;
import org.jspecify.annotations.Nullable;

/** The tall blocks of the method: the Ritz vectors X, their last change P, the new directions W, and their images. */
final class SearchSpace {
    private final LinearOperator matrix;
    private final double sign;
    private final RunContext context;
    private final RitzStep ritz;
    private final Orthonormalizer orthonormalizer;
    private final Optional<ActiveColumns> active;
    private final DMatrixRMaj small;
    private final DMatrixRMaj p;
    private final DMatrixRMaj w;
    private final DMatrixRMaj aw;
    /** Absent where a product with the matrix costs less than updating the images. */
    private final @Nullable DMatrixRMaj ap;

    private DMatrixRMaj x;
    private DMatrixRMaj ax;
    private DMatrixRMaj residuals;
    private int rankOfP;

    /** Takes over a block of full rank, and turns it into Ritz vectors. */
    SearchSpace(LinearOperator matrix, double sign, DMatrixRMaj block, int wanted, RunContext context) {
        int width = block.numCols;
        this.matrix = matrix;
        this.sign = sign;
        this.context = context;
        this.ritz = new RitzStep(width);
        this.orthonormalizer = new Orthonormalizer(width);
        this.active = ActiveColumns.of(matrix, wanted, width);
        this.small = new DMatrixRMaj(width, width);
        this.x = block;
        this.ax = block.createLike();
        this.p = block.createLike();
        this.w = block.createLike();
        this.aw = block.createLike();
        this.residuals = block.createLike();
        boolean cheap = matrix.as(SparseMatrix.class)
                .filter(a -> a.entries() <= 3L * width * a.rows())
                .isPresent();
        this.ap = cheap ? null : block.createLike();
        orthonormalizer.orthonormalize(x);
        refresh();
        ritz.solve(0, 0);
        Linalg.multiply(x, ritz.blockFrom(RitzStep.X), x);
        Linalg.multiply(ax, ritz.blockFrom(RitzStep.X), ax);
        findResiduals();
    }

    DMatrixRMaj vectors() {
        return x;
    }

    /** Returns the Ritz values of sign · A, rising. */
    double[] values() {
        return ritz.values();
    }

    /** Returns the norm of the residuals of the leading columns. */
    double residual(int count) {
        Linalg.multiplyTransA(residuals, residuals, small);
        double squares = 0;
        for (int j = 0; j < count; j++) {
            squares += small.get(j, j);
        }
        return Math.sqrt(squares);
    }

    /** Takes one step; false, with X unchanged, if the residuals offer no new direction. */
    boolean improve(BlockPreconditioner preconditioner) {
        if (active.isPresent()) {
            Linalg.multiplyTransA(residuals, residuals, small);
            active.get().select(small, residuals);
        }
        preconditioner.apply(ritz.values(), residuals, aw, w);
        int rankOfW = rankOfP == 0 ? orthonormalizer.orthonormalize(w, x) : orthonormalizer.orthonormalize(w, x, p);
        if (rankOfW + rankOfP == 0) {
            findResiduals();
            return false;
        }
        context.count(Work.OPERATOR);
        active.ifPresentOrElse(columns -> columns.multiply(matrix, w, aw), () -> matrix.apply(w, aw));
        project(RitzStep.X, x, RitzStep.W, aw);
        project(RitzStep.P, p, RitzStep.W, aw);
        project(RitzStep.W, w, RitzStep.W, aw);
        ritz.solve(rankOfP, rankOfW);
        rankOfP = ritz.changeRank();
        if (ap == null) {
            // Announce the product first: a run that is halted here must still see the old block.
            context.count(Work.OPERATOR);
            x = recombine(x, p, w);
            matrix.apply(x, ax);
        } else {
            x = recombine(x, p, w);
            ax = recombine(ax, ap, aw);
        }
        findResiduals();
        return true;
    }

    /** Recomputes what the steps only update, before their rounding errors add up. */
    void refresh() {
        // One Newton step towards the polar factor mends the columns without mixing them.
        Linalg.multiplyTransA(-0.5, x, x, 0, small);
        for (int j = 0; j < small.numCols; j++) {
            small.add(j, j, 1.5);
        }
        Linalg.multiply(x, small, x);
        multiply(x, ax);
        project(RitzStep.X, x, RitzStep.X, ax);
        if (rankOfP > 0) {
            rankOfP = orthonormalizer.orthonormalize(p, x);
            DMatrixRMaj image = ap == null ? aw : ap;
            multiply(p, image);
            project(RitzStep.P, p, RitzStep.P, image);
            project(RitzStep.P, p, RitzStep.X, ax);
        }
    }

    /** Updates the change in place and returns the new block, for which it trades the old one as the spare buffer. */
    private DMatrixRMaj recombine(DMatrixRMaj block, DMatrixRMaj change, DMatrixRMaj directions) {
        DMatrixRMaj next = residuals;
        Linalg.multiply(block, ritz.blockFrom(RitzStep.X), next);
        Linalg.multiply(1, change, ritz.blockFrom(RitzStep.P), 1, next);
        Linalg.multiply(1, directions, ritz.blockFrom(RitzStep.W), 1, next);
        Linalg.multiply(change, ritz.changeFrom(RitzStep.P), change);
        Linalg.multiply(1, block, ritz.changeFrom(RitzStep.X), 1, change);
        Linalg.multiply(1, directions, ritz.changeFrom(RitzStep.W), 1, change);
        residuals = block;
        return next;
    }

    private void findResiduals() {
        small.zero();
        for (int j = 0; j < small.numCols; j++) {
            small.set(j, j, ritz.values()[j]);
        }
        residuals.setTo(ax);
        Linalg.multiply(-1, x, small, sign, residuals);
    }

    private void multiply(DMatrixRMaj block, DMatrixRMaj out) {
        context.count(Work.OPERATOR);
        matrix.apply(block, out);
    }

    private void project(int row, DMatrixRMaj basis, int column, DMatrixRMaj image) {
        Linalg.multiplyTransA(sign, basis, image, 0, small);
        ritz.set(row, column, small);
    }
}
