package dev.orthant.api.minimize;

import dev.orthant.api.linalg.Linalg;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.ejml.data.DMatrixRMaj;

/**
 * The shortest vector in the convex hull of a growing set of vectors, by Wolfe's method. It keeps only the members that the
 * shortest vector needs.
 *
 * <p>The weights solve min ‖Σ λ (g, 1) − (0, 1)‖ over λ ≥ 0, on a QR factorisation that is updated as members come and go.
 * Law: the shortest vector is orthogonal to the members' differences to its own last digits, however short it is.
 */
final class GradientHull<T> {
    private final List<T> members = new ArrayList<>();
    private final List<DMatrixRMaj> basis = new ArrayList<>();
    private final List<double[]> triangle = new ArrayList<>();
    private final double unit;
    private final int size;
    private final DMatrixRMaj remainder;
    private double[] weights = {};

    /** Makes an empty hull for vectors of this many entries, whose length is about {@code unit}. */
    GradientHull(int size, double unit) {
        this.size = size;
        this.unit = unit;
        this.remainder = new DMatrixRMaj(size + 1, 1);
        remainder.data[size] = 1;
    }

    /** Takes in a vector, and tells whether it shortened the shortest one. */
    boolean offer(T member, DMatrixRMaj vector) {
        DMatrixRMaj column = new DMatrixRMaj(size + 1, 1);
        for (int i = 0; i < size; i++) {
            column.data[i] = vector.data[i] / unit;
        }
        column.data[size] = 1;
        double noise = 4 * Math.ulp(Linalg.norm(column));
        double[] coordinates = orthogonalise(column);
        double length = Linalg.norm(column);
        if (!(length > noise && Linalg.dot(column, remainder) > 1e-14 * length * Linalg.norm(remainder))) {
            return false;
        }
        coordinates[basis.size()] = length;
        Linalg.scale(1 / length, column, column);
        members.add(member);
        basis.add(column);
        triangle.add(coordinates);
        weights = Arrays.copyOf(weights, members.size());
        rebalance();
        remainder.zero();
        remainder.data[size] = 1;
        orthogonalise(remainder);
        return true;
    }

    /** Writes the shortest vector. */
    void shortest(DMatrixRMaj out) {
        double factor = -unit / Arrays.stream(weights).sum();
        for (int i = 0; i < size; i++) {
            out.data[i] = factor * remainder.data[i];
        }
    }

    List<T> members() {
        return members;
    }

    /** Returns the members' weights, which add up to 1. */
    double[] weights() {
        double sum = Arrays.stream(weights).sum();
        return Arrays.stream(weights).map(weight -> weight / sum).toArray();
    }

    /** Moves the weights towards those of the affine hull, dropping each member whose weight reaches 0 on the way. */
    private void rebalance() {
        while (true) {
            double[] free = solve();
            double share = 1;
            int blocking = -1;
            for (int j = 0; j < free.length; j++) {
                if (free[j] < 0 && weights[j] / (weights[j] - free[j]) <= share) {
                    share = weights[j] / (weights[j] - free[j]);
                    blocking = j;
                }
            }
            for (int j = 0; j < free.length; j++) {
                weights[j] = Math.max(0, weights[j] + share * (free[j] - weights[j]));
            }
            if (blocking < 0) {
                return;
            }
            drop(blocking);
        }
    }

    private double[] solve() {
        double[] solution = new double[basis.size()];
        Arrays.setAll(solution, j -> basis.get(j).data[size]);
        for (int j = solution.length - 1; j >= 0; j--) {
            double[] column = triangle.get(j);
            solution[j] /= column[j];
            for (int i = 0; i < j; i++) {
                solution[i] -= solution[j] * column[i];
            }
        }
        return solution;
    }

    /** Removes a column, and rotates the others back into a triangle. */
    private void drop(int position) {
        members.remove(position);
        triangle.remove(position);
        System.arraycopy(weights, position + 1, weights, position, members.size() - position);
        weights = Arrays.copyOf(weights, members.size());
        for (int j = position; j < triangle.size(); j++) {
            double length = Math.hypot(triangle.get(j)[j], triangle.get(j)[j + 1]);
            double cos = triangle.get(j)[j] / length;
            double sin = triangle.get(j)[j + 1] / length;
            for (double[] column : triangle.subList(j, triangle.size())) {
                double upper = column[j];
                column[j] = cos * upper + sin * column[j + 1];
                column[j + 1] = cos * column[j + 1] - sin * upper;
            }
            double[] first = basis.get(j).data;
            double[] second = basis.get(j + 1).data;
            for (int i = 0; i <= size; i++) {
                double upper = first[i];
                first[i] = cos * upper + sin * second[i];
                second[i] = cos * second[i] - sin * upper;
            }
        }
        basis.remove(basis.size() - 1);
    }

    /** Takes the basis out of a vector, twice for the sake of rounding, and returns its coordinates with room for one more. */
    private double[] orthogonalise(DMatrixRMaj vector) {
        double[] coordinates = new double[basis.size() + 1];
        for (int pass = 0; pass < 2; pass++) {
            for (int j = 0; j < basis.size(); j++) {
                double along = Linalg.dot(basis.get(j), vector);
                Linalg.combine(1, vector, -along, basis.get(j), vector);
                coordinates[j] += along;
            }
        }
        return coordinates;
    }
}
