package dev.orthant.sets.qp;

import dev.orthant.api.linalg.Linalg;
import dev.orthant.api.linalg.SparseMatrix;
import dev.orthant.api.problem.RunContext;
import dev.orthant.api.set.LinearConstraints;
import dev.orthant.api.set.Projector;
import java.util.Arrays;
import org.ejml.data.DMatrixRMaj;

/** Projects on the nonnegative combinations of vectors, starting from those that the projection before used. */
public final class ConeProjector implements Projector {
    private final SparseMatrix vectors;
    private final LeastGap method;
    private final double[] target;
    private final double[] origin;
    private final Sums sums;
    private boolean isWarm;

    private double error;

    /** Takes the vectors one a row, and the transpose of that. */
    public ConeProjector(SparseMatrix vectors, SparseMatrix transpose, RunContext context) {
        this.vectors = vectors;
        this.target = new double[vectors.columns()];
        this.origin = new double[vectors.rows()];
        this.sums = new Sums(target.length);
        double[] unbounded = new double[origin.length];
        Arrays.fill(unbounded, Double.POSITIVE_INFINITY);
        LinearConstraints fit = LinearConstraints.of(transpose, target, target).withEntryBounds(origin, unbounded);
        this.method = new LeastGap(transpose, vectors, fit.entryBounds(), fit.rowBounds(), context);
    }

    @Override
    public void project(DMatrixRMaj y, DMatrixRMaj out) {
        double size = Linalg.maxAbs(y);
        error = 0;
        if (size == 0 || !Double.isFinite(size)) {
            out.fill(size == 0 ? 0 : Double.NaN);
            return;
        }
        // A cone looks the same at every scale, and a power of 2 changes no digit.
        int exponent = Math.getExponent(size);
        Arrays.setAll(target, j -> Math.scalb(y.data[j], -exponent));
        if (isWarm) {
            method.retarget();
        } else {
            method.startAt(origin);
        }
        isWarm = method.solve();
        double[] weights = method.point().data;
        for (int j = 0; j < target.length; j++) {
            sums.set(j, 0);
        }
        for (int i = 0; i < weights.length; i++) {
            sums.addRow(vectors, i, weights[i]);
        }
        double mismatch = 0;
        for (int j = 0; j < target.length; j++) {
            // Of the two forms of the projection, the sum rounds less where it is much the smaller.
            double gap = method.gaps().data[j];
            double entry = method.terms(j) < Math.abs(gap) ? sums.get(j) : target[j] + gap;
            mismatch = Math.max(mismatch, Math.min(method.terms(j), Math.abs(gap)) + Math.abs(entry));
            out.data[j] = gap == 0 ? y.data[j] : Math.scalb(entry, exponent);
        }
        double relative = isWarm ? Rows.EPSILON * mismatch + method.doubt() : 2;
        error = Math.scalb(Math.sqrt(target.length) * relative, exponent);
    }

    @Override
    public double error() {
        return error;
    }
}
