package dev.orthant.api.variational;

import dev.orthant.api.Shape;
import dev.orthant.api.function.Operator;
import dev.orthant.api.linalg.Linalg;
import java.util.ArrayList;
import java.util.List;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;

/** A few steps of GMRES, for a judge that wants the size of a Newton step rather than the step. */
final class Gmres {
    /** The basis may take this many entries, which is 64 MB. */
    private static final int MOST_ENTRIES = 1 << 23;
    /** The condition number to be feared of a matrix on which the steps have gained nothing. */
    private static final double FEARED_CONDITION = 1e7;

    private final List<DMatrixRMaj> basis = new ArrayList<>();
    private final DMatrixRMaj solution;
    private final int limit;
    private final double[][] triangle;
    private final double[] cosines;
    private final double[] sines;
    private final double[] rotated;
    private int steps;
    private double leastPivot;
    private double first;

    Gmres(Shape shape, int mostSteps) {
        this.solution = shape.zeros();
        this.limit = Math.min(Math.min(mostSteps, shape.size()), Math.max(8, MOST_ENTRIES / shape.size()));
        this.triangle = new double[limit][limit + 1];
        this.cosines = new double[limit];
        this.sines = new double[limit];
        this.rotated = new double[limit + 1];
    }

    /** Begins to solve for this right-hand side, which must not be 0. */
    void reset(DMatrixRMaj b) {
        steps = 0;
        leastPivot = Double.POSITIVE_INFINITY;
        first = Linalg.norm(b);
        rotated[0] = first;
        CommonOps_DDRM.divide(b, rotated[0], vector(0));
    }

    /** Takes a step, and tells whether another can follow. */
    boolean advance(Operator matrix) {
        int k = steps++;
        double[] column = triangle[k];
        DMatrixRMaj next = vector(k + 1);
        matrix.apply(basis.get(k), next);
        double whole = Linalg.norm(next);
        for (int j = 0; j <= k; j++) {
            column[j] = Linalg.dot(basis.get(j), next);
            Linalg.combine(1, next, -column[j], basis.get(j), next);
        }
        double fresh = Linalg.norm(next);
        CommonOps_DDRM.divide(next, fresh);
        for (int j = 0; j < k; j++) {
            double upper = cosines[j] * column[j] + sines[j] * column[j + 1];
            column[j + 1] = cosines[j] * column[j + 1] - sines[j] * column[j];
            column[j] = upper;
        }
        double pivot = Math.hypot(column[k], fresh);
        cosines[k] = column[k] / pivot;
        sines[k] = fresh / pivot;
        column[k] = pivot;
        leastPivot = Math.min(leastPivot, pivot);
        rotated[k + 1] = -sines[k] * rotated[k];
        rotated[k] *= cosines[k];
        return steps < limit && fresh > 1e-15 * whole;
    }

    /** Returns the solution so far, which is not finite if the matrix is singular on what has been searched. */
    DMatrixRMaj solution() {
        double[] weights = new double[steps];
        solution.zero();
        for (int k = steps - 1; k >= 0; k--) {
            double rest = rotated[k];
            for (int j = k + 1; j < steps; j++) {
                rest -= triangle[j][k] * weights[j];
            }
            weights[k] = rest / triangle[k][k];
            Linalg.combine(1, solution, weights[k], basis.get(k), solution);
        }
        return solution;
    }

    double residual() {
        return Math.abs(rotated[steps]);
    }

    /**
     * Estimates the norm of what the solution still lacks. A rotation, for one, yields nothing at the first step.
     *
     * @param isWary whether to fear that a residual which the steps could not reduce hides a far larger error
     */
    double shortfall(boolean isWary) {
        double feared = isWary && steps == limit ? FEARED_CONDITION * residual() / first : 0;
        return residual() * Math.max(1 / leastPivot, feared);
    }

    /** Frees a large basis, which the solver may need the room of before the next judgement. */
    void release() {
        if ((long) basis.size() * solution.getNumElements() > MOST_ENTRIES / 2) {
            basis.clear();
        }
    }

    private DMatrixRMaj vector(int k) {
        if (k == basis.size()) {
            basis.add(solution.createLike());
        }
        return basis.get(k);
    }
}
