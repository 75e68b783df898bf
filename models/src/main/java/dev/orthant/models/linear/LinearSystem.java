package dev.orthant.models.linear;

import dev.orthant.api.InvalidInputException;
import dev.orthant.api.linalg.Linalg;
import dev.orthant.api.linalg.SparseMatrix;
import dev.orthant.api.problem.RunContext;
import dev.orthant.api.set.Bounds;
import dev.orthant.api.set.LinearConstraints;
import dev.orthant.sets.Box;
import dev.orthant.sets.Compromise;
import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;

/** Linear constraints, with the lengths in their data against which a miss is held. */
public final class LinearSystem {
    /** The most numbers that the factors of the active-set method may come to hold. */
    private static final long AFFORDABLE = 40_000_000;

    final LinearConstraints constraints;
    final SparseMatrix matrix;
    final SparseMatrix transpose;
    final Bounds rowBounds;
    final Bounds box;
    final double[] largestEntries;
    final double[] smallestEntries;
    final double[] balance;
    /** The least distance from the origin of any bound that is not 0. */
    private double finest = Double.POSITIVE_INFINITY;
    /** How far from the origin some bound pushes x. */
    private double push;

    public LinearSystem(LinearConstraints constraints) {
        this.constraints = constraints;
        this.matrix = constraints.matrix();
        this.transpose = matrix.transpose();
        this.rowBounds = constraints.rowBounds();
        this.box = constraints.entryBounds();
        this.largestEntries = new double[matrix.rows()];
        this.smallestEntries = new double[matrix.rows()];
        for (int i = 0; i < matrix.rows(); i++) {
            var sizes = Arrays.stream(matrix.values(), matrix.rowStarts()[i], matrix.rowStarts()[i + 1])
                    .map(Math::abs)
                    .filter(size -> size != 0)
                    .summaryStatistics();
            if (!Double.isFinite(sizes.getSum())) {
                throw new InvalidInputException("matrix", "the matrix holds an entry that is not finite");
            }
            largestEntries[i] = sizes.getCount() == 0 ? 0 : sizes.getMax();
            smallestEntries[i] = sizes.getCount() == 0 ? 0 : sizes.getMin();
            survey("row", rowBounds, i, largestEntries[i], smallestEntries[i]);
        }
        for (int j = 0; j < matrix.columns(); j++) {
            survey("entry", box, j, 1, 1);
        }
        this.balance = Balance.ofRows(matrix, rowBounds);
    }

    public LinearConstraints constraints() {
        return constraints;
    }

    /** Tells whether the active-set method's dense factors are sure to fit in memory. */
    public boolean isModerate() {
        return (long) matrix.rows() * Math.min(matrix.rows(), matrix.columns()) <= AFFORDABLE;
    }

    /** Returns the best compromise for rows scaled alike, which finds a solution or a conflict whatever their units. */
    public Compromise balancedCompromise(DMatrixRMaj start, RunContext context) {
        return balancedCompromise(start, row -> 0, context);
    }

    /** Widens each row by its rounding at a point, lest the rounding of large rows be spread over small ones. */
    public Compromise lenientCompromise(DMatrixRMaj start, RunContext context) {
        double[] terms = new Misses(this).at(start).terms.data;
        return balancedCompromise(start, row -> 1e-14 * terms[row], context);
    }

    /** Widens the bounds of each row by a slack, which may be infinite. */
    Compromise balancedCompromise(DMatrixRMaj start, IntToDoubleFunction slack, RunContext context) {
        double[] values = matrix.values().clone();
        double[] lower = new double[matrix.rows()];
        double[] upper = new double[matrix.rows()];
        for (int i = 0; i < lower.length; i++) {
            for (int k = matrix.rowStarts()[i]; k < matrix.rowStarts()[i + 1]; k++) {
                values[k] *= balance[i];
            }
            lower[i] = (rowBounds.lower(i) - slack.applyAsDouble(i)) * balance[i];
            upper[i] = (rowBounds.upper(i) + slack.applyAsDouble(i)) * balance[i];
        }
        LinearConstraints balanced = LinearConstraints.of(matrix.withValues(values), lower, upper)
                .withEntryBounds(ends(box::lower, matrix.columns()), ends(box::upper, matrix.columns()));
        return Compromise.of(balanced, start, context);
    }

    /** Returns bounds as a set. */
    public static Box asBox(Bounds bounds, int count) {
        return new Box(Linalg.vector(ends(bounds::lower, count)), Linalg.vector(ends(bounds::upper, count)));
    }

    /** Returns the size below which an entry of x has no digits of its own, given the largest entry now and ever. */
    double floor(double size, double reach) {
        double unit = Double.isFinite(finest) ? finest : 1e-3 * Math.min(1, reach);
        return Math.max(unit, Math.min(1e-3 * size, 1e4 * unit));
    }

    /** Returns the size above which entries of x come from a far start rather than from the data, and excuse no miss. */
    double ceiling() {
        return push > 0 ? 1e3 * push : Double.POSITIVE_INFINITY;
    }

    static double[] ends(IntToDoubleFunction end, int count) {
        return IntStream.range(0, count).mapToDouble(end).toArray();
    }

    private void survey(String kind, Bounds bounds, int index, double largest, double smallest) {
        double lower = bounds.lower(index);
        double upper = bounds.upper(index);
        if (!(upper - lower >= 0)) {
            throw new InvalidInputException("no number lies between " + lower + " and " + upper + ", the bounds of "
                    + kind + " " + (index + 1));
        }
        if (largest > 0) {
            finest = Math.min(finest, lower == 0 ? finest : Math.abs(lower) / largest);
            finest = Math.min(finest, upper == 0 ? finest : Math.abs(upper) / largest);
            push = Math.max(push, Math.max(lower, -upper) / smallest);
        }
    }
}
