package dev.orthant.api.variational;

import dev.orthant.api.internal.Sizes;
import dev.orthant.api.linalg.Linalg;
import dev.orthant.api.problem.RunContext;
import dev.orthant.api.set.Bounds;
import dev.orthant.api.set.NaturalResidual;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Objects;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.jspecify.annotations.Nullable;

/**
 * The residual x − P(x − tF(x)) at one point, with its derivative: exact for a box, and otherwise by differences of P alone. The
 * step t makes tF comparable with x; on a box every row has its own. Rows are scaled alike, so that a stiff one hides no soft one.
 */
final class NaturalSlope {
    private static final int PROBES = 3;
    /** Keeps tF near the point where F is small, so that far faces of the set stay out of the derivative. */
    private static final double LONGEST_STEP = 100;
    /** Estimates of rows within this factor of the typical one differ by chance as much as by nature. */
    private static final double ALIKE = 16;

    private final OperatorAt at;
    private final RunContext context;
    private final @Nullable Bounds bounds;
    private final NaturalResidual natural;
    private final @Nullable ProjectionSlope projection;
    private final BitSet held = new BitSet();
    private final DMatrixRMaj rows;
    private final DMatrixRMaj residual;
    private final DMatrixRMaj direction;
    private final DMatrixRMaj image;
    private double step;
    private double noise;
    /** Whether unknowns are shares of x's entries, as they must be where tiny entries are stiff enough to drown differences. */
    private boolean isRelative;

    NaturalSlope(VariationalInequality problem, OperatorAt at, NaturalResidual natural, RunContext context) {
        this.at = at;
        this.context = context;
        this.natural = natural;
        this.bounds = problem.set().as(Bounds.class).orElse(null);
        this.projection = bounds == null ? new ProjectionSlope(problem, context) : null;
        this.rows = problem.shape().zeros();
        this.residual = rows.createLike();
        this.direction = rows.createLike();
        this.image = rows.createLike();
    }

    /** Moves to the operator's point, where points have about this norm, and tells whether the residual can be trusted. */
    boolean reset(double size) {
        held.clear();
        if (bounds != null) {
            measureRows();
            holdBounds(bounds);
            return true;
        }
        DMatrixRMaj x = at.point();
        Sizes.nudge(x, Linalg.maxAbs(x) == 0 ? size : 0, context.random(), direction);
        at.jacobian(direction, image);
        // Measured along x's own entries, the stiffness of a logarithm stays modest however small its argument.
        double stiffness = Linalg.norm(image) / Math.max(Linalg.norm(x), Linalg.norm(direction));
        double force = Linalg.norm(at.value());
        step = Math.min(Math.min(size / force, 1e300), stiffness > 0 ? LONGEST_STEP / stiffness : 1e300);
        Sizes.nudge(x, Sizes.rootMeanSquare(x), context.random(), direction);
        at.jacobian(direction, image);
        isRelative = step * Linalg.norm(image) > 1e6 * size;
        natural.write(x, step, at.value(), residual);
        noise = natural.error();
        double length = Linalg.norm(residual);
        Linalg.combine(1, x, -step, at.value(), image);
        Objects.requireNonNull(projection).moveTo(image, size, held);
        measureRows();
        for (int i = 0; i < rows.getNumElements(); i++) {
            residual.data[i] = scaled(i, residual.data[i]);
        }
        return step > 0 && noise <= 1e-9 * size && length <= 1e-5 * size;
    }

    /** Returns the residual with scaled rows, which is in the units of x. */
    DMatrixRMaj residual() {
        return residual;
    }

    /** Returns the magnitude of an entry of the residual, or of the operator if that is nearer to 0. */
    double shortfall(int entry) {
        double length = Math.abs(residual.data[entry]);
        return bounds == null ? length : Math.min(length, Math.abs(scaled(entry, at.value().data[entry])));
    }

    /** Tells whether the set, rather than the operator alone, decides an entry. */
    boolean holds(int entry) {
        return held.get(entry);
    }

    /** Returns what a projection with this rounding error may leave in an entry of the residual. */
    double blur(int entry, double rounding) {
        return bounds == null && holds(entry) ? scaled(entry, rounding + noise) : 0;
    }

    /** Writes the derivative along a change of x. */
    void apply(DMatrixRMaj u, DMatrixRMaj out) {
        applyUnscaled(u, out);
        for (int i = 0, n = out.getNumElements(); i < n; i++) {
            out.data[i] = bounds != null && holds(i) ? u.data[i] : scaled(i, out.data[i]);
        }
    }

    /** Writes what an error u in x does to the residual. It may tip an entry of a box on or off its bound. */
    void disturb(DMatrixRMaj u, DMatrixRMaj out) {
        applyUnscaled(u, out);
        for (int i = 0, n = out.getNumElements(); i < n; i++) {
            out.data[i] = rows.data[i] > 0 ? out.data[i] / rows.data[i] : 0;
        }
    }

    /** Returns the change of x that these unknowns stand for, which the next call overwrites. */
    DMatrixRMaj change(DMatrixRMaj unknowns) {
        if (!isRelative) {
            return unknowns;
        }
        CommonOps_DDRM.elementMult(unknowns, at.point(), direction);
        CommonOps_DDRM.divide(direction, Sizes.rootMeanSquare(at.point()));
        return direction;
    }

    private double scaled(int i, double entry) {
        return entry == 0 ? 0 : entry / rows.data[i];
    }

    private void applyUnscaled(DMatrixRMaj u, DMatrixRMaj out) {
        at.jacobian(u, out);
        if (projection != null) {
            Linalg.scale(step, out, out);
            projection.complete(u, out);
        }
    }

    private void measureRows() {
        int n = rows.getNumElements();
        rows.zero();
        for (int k = 0; k < PROBES; k++) {
            for (int i = 0; i < n; i++) {
                double entry = context.random().nextDouble(-1, 1);
                direction.data[i] = entry + Math.copySign(0.3, entry);
            }
            applyUnscaled(change(direction), image);
            for (int i = 0; i < n; i++) {
                rows.data[i] = Math.max(rows.data[i], Math.abs(image.data[i]));
            }
        }
        double typical = Math.exp(Arrays.stream(rows.data)
                .filter(row -> row > 0 && Double.isFinite(row))
                .map(Math::log)
                .average()
                .orElse(0));
        for (int i = 0; i < n; i++) {
            double row = rows.data[i];
            // An infinite row would excuse any residual, while one of 0 excuses none.
            rows.data[i] = !Double.isFinite(row) ? 0 : row < ALIKE * typical && row > typical / ALIKE ? typical : row;
        }
    }

    private void holdBounds(Bounds box) {
        for (int i = 0, n = rows.getNumElements(); i < n; i++) {
            double above = at.point().data[i] - box.lower(i);
            double below = at.point().data[i] - box.upper(i);
            double move = scaled(i, at.value().data[i]);
            boolean isLow = Double.isFinite(above) && LONGEST_STEP * move >= above;
            boolean isHigh = Double.isFinite(below) && LONGEST_STEP * move <= below;
            held.set(i, isLow || isHigh);
            residual.data[i] = isLow ? above : isHigh ? below : move;
        }
    }
}
