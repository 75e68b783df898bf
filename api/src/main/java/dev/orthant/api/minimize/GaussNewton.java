package dev.orthant.api.minimize;

import dev.orthant.api.Shape;
import dev.orthant.api.function.Linearization;
import dev.orthant.api.linalg.Dense;
import dev.orthant.api.linalg.Linalg;
import dev.orthant.api.manifold.TangentSpace;
import dev.orthant.api.manifold.Tangents;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.MatrixFeatures_DDRM;
import org.ejml.dense.row.decomposition.TriangularSolver_DDRM;

/**
 * The residuals' linear model ‖r + Jη‖² at one point, factorised once for steps of any damping. Its coordinates are the entries
 * in flat space, and otherwise those along an orthonormal basis of the tangent space.
 *
 * <p>Law: JᵀJ is never formed, so a step is as accurate as the condition of J allows, with its columns scaled.
 */
public final class GaussNewton {
    final DMatrixRMaj residuals;
    /** The length of the terms that add up to the residuals, and so of their rounding over ε. */
    private final double termSize;

    private final DMatrixRMaj point;
    private final Shape shape;
    private final DMatrixRMaj basis;
    private final double[] lengths;
    /** The triangular factor of the Jacobian with columns of length 1, and the residuals in its basis. */
    private final DMatrixRMaj triangle;

    private final DMatrixRMaj reduced;

    private GaussNewton(TangentSpace at, DMatrixRMaj residuals, DMatrixRMaj whole) {
        this.residuals = residuals;
        this.point = at.point().copy();
        this.shape = at.manifold().shape();
        this.basis = basisOf(at);
        this.termSize = termSize(residuals, whole, at.point());
        int n = basis.numCols;
        boolean isPlain = n == basis.numRows && MatrixFeatures_DDRM.isIdentity(basis, 0);
        DMatrixRMaj[] columns = Arrays.copyOf(columnsOf(isPlain ? whole : Dense.times(whole, basis)), n + 1);
        this.lengths =
                IntStream.range(0, n).mapToDouble(j -> Linalg.norm(columns[j])).toArray();
        double unit = Math.max(Double.MIN_NORMAL, Linalg.norm(residuals));
        columns[n] = Linearized.column(residuals).copy();
        for (int j = 0; j <= n; j++) {
            CommonOps_DDRM.divide(columns[j], j == n ? unit : lengths[j] == 0 ? 1 : lengths[j]);
        }
        DMatrixRMaj factor = triangleOf(columns);
        this.triangle = CommonOps_DDRM.extract(factor, 0, n, 0, n);
        this.reduced = Dense.times(unit, CommonOps_DDRM.extract(factor, 0, n, n, n + 1));
    }

    static Optional<GaussNewton> at(LeastSquares problem, TangentSpace space, Linearization line) {
        DMatrixRMaj residuals = problem.values.zeros();
        DMatrixRMaj jacobian =
                new DMatrixRMaj(problem.values.size(), space.point().getNumElements());
        line.value(residuals);
        line.jacobian(jacobian);
        return Double.isFinite(Linalg.norm(residuals) + Linalg.norm(jacobian))
                ? Optional.of(new GaussNewton(space, residuals, jacobian))
                : Optional.empty();
    }

    boolean isAt(DMatrixRMaj x) {
        return MatrixFeatures_DDRM.isEquals(point, x);
    }

    /** Returns the length of each column of J. */
    public double[] columnLengths() {
        return lengths.clone();
    }

    /** Returns the tangent vector η with the least ‖r + Jη‖² + Σ (dampingⱼ ηⱼ)². */
    public DMatrixRMaj step(double[] damping) {
        int n = lengths.length;
        DMatrixRMaj factor = damped(damping);
        return backSubstitute(factor, CommonOps_DDRM.extract(factor, 0, n, n, n + 1));
    }

    /** Returns the η of the same problem with other residuals s in place of r, given Jᵀs. This squares the condition. */
    public DMatrixRMaj response(double[] damping, DMatrixRMaj slope) {
        int n = lengths.length;
        DMatrixRMaj factor = damped(damping);
        DMatrixRMaj scaled = unscaled(Dense.times(-1, Dense.transposeTimes(basis, Linearized.column(slope))));
        TriangularSolver_DDRM.solveL(Dense.transpose(CommonOps_DDRM.extract(factor, 0, n, 0, n)).data, scaled.data, n);
        return backSubstitute(factor, scaled);
    }

    /** Returns the length of the rounding error in the residuals. */
    public double rounding() {
        return 4 * Math.ulp(1.0) * termSize;
    }

    private DMatrixRMaj damped(double[] damping) {
        int n = lengths.length;
        return triangleOf(columnsOf(Dense.entries(2 * n, n + 1, (i, j) -> {
            if (i < n) {
                return j < n ? triangle.get(i, j) : -reduced.get(i);
            }
            return j != i - n ? 0 : lengths[j] == 0 ? 1 : Math.min(1e100, damping[j] / lengths[j]);
        })));
    }

    private DMatrixRMaj backSubstitute(DMatrixRMaj factor, DMatrixRMaj right) {
        int n = lengths.length;
        TriangularSolver_DDRM.solveU(CommonOps_DDRM.extract(factor, 0, n, 0, n).data, right.data, n);
        return shaped(Dense.times(basis, unscaled(right)));
    }

    private DMatrixRMaj unscaled(DMatrixRMaj column) {
        return Dense.entries(lengths.length, 1, (j, any) -> lengths[j] == 0 ? 0 : column.get(j) / lengths[j]);
    }

    /** Tells whether the columns of J are independent beyond doubt. */
    boolean isRegular() {
        return Linalg.norm(inverse()) < 1e11;
    }

    /** Returns how far each entry of the solution moves at most when the residuals change by a vector of length 1. */
    DMatrixRMaj sensitivities() {
        DMatrixRMaj inverse = inverse();
        CommonOps_DDRM.divideRows(lengths, inverse);
        DMatrixRMaj response = Dense.times(basis, inverse);
        return shaped(Dense.entries(
                response.numRows, 1, (i, any) -> Linalg.norm(CommonOps_DDRM.extractRow(response, i, null))));
    }

    /** Returns the tangent vector of one coordinate. */
    DMatrixRMaj axis(int coordinate) {
        return shaped(CommonOps_DDRM.extractColumn(basis, coordinate, null));
    }

    private DMatrixRMaj inverse() {
        DMatrixRMaj lower = Dense.transpose(triangle);
        TriangularSolver_DDRM.invertLower(lower.data, lower.numRows);
        return Dense.transpose(lower);
    }

    private DMatrixRMaj shaped(DMatrixRMaj column) {
        return DMatrixRMaj.wrap(shape.rows(), shape.columns(), column.data);
    }

    private static DMatrixRMaj basisOf(TangentSpace at) {
        int size = at.point().getNumElements();
        List<DMatrixRMaj> axes = Tangents.basis(at);
        return Dense.entries(size, axes.size(), (i, j) -> axes.get(j).get(i));
    }

    private static double termSize(DMatrixRMaj residuals, DMatrixRMaj jacobian, DMatrixRMaj x) {
        DMatrixRMaj terms = new DMatrixRMaj(jacobian.numRows, 1);
        for (int i = 0, n = jacobian.numCols; i < terms.numRows; i++) {
            double sum = Math.abs(residuals.data[i]);
            for (int j = 0; j < n; j++) {
                sum += Math.abs(jacobian.data[i * n + j] * x.data[j]);
            }
            terms.data[i] = sum;
        }
        return Linalg.norm(terms);
    }

    /** Reads the matrix once, in the order in which it lies. */
    private static DMatrixRMaj[] columnsOf(DMatrixRMaj tall) {
        DMatrixRMaj[] columns = new DMatrixRMaj[tall.numCols];
        Arrays.setAll(columns, j -> new DMatrixRMaj(tall.numRows, 1));
        for (int i = 0, at = 0; i < tall.numRows; i++) {
            for (DMatrixRMaj column : columns) {
                column.data[i] = tall.data[at++];
            }
        }
        return columns;
    }

    /** Returns the square R of a QR factorisation, and overwrites the columns. EJML's gives up at a column of zeros, which is common here. */
    private static DMatrixRMaj triangleOf(DMatrixRMaj[] columns) {
        int n = columns.length;
        DMatrixRMaj triangle = new DMatrixRMaj(n, n);
        for (int k = 0; k < Math.min(n, columns[0].numRows); k++) {
            DMatrixRMaj mirror = columns[k];
            double length = Math.copySign(Linalg.norm(mirror), mirror.data[k]);
            triangle.set(k, k, -length);
            if (length != 0) {
                CommonOps_DDRM.divide(mirror, length);
                mirror.data[k] += 1;
            }
            for (int j = k + 1; j < n; j++) {
                if (length != 0) {
                    Linalg.combine(1, columns[j], -Linalg.dot(mirror, columns[j]) / mirror.data[k], mirror, columns[j]);
                }
                triangle.set(k, j, columns[j].data[k]);
                columns[j].data[k] = 0;
            }
        }
        return triangle;
    }
}
