package dev.orthant.solvers.equilibrium.cuts;

import dev.orthant.api.linalg.Linalg;
import dev.orthant.api.problem.RunContext;
import dev.orthant.api.set.Projector;
import dev.orthant.api.solver.Iteration;
import dev.orthant.api.variational.OperatorAt;
import dev.orthant.api.variational.VariationalInequality;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;

/** Shrinks the ellipsoid {c + Bu : ‖u‖ ≤ 1}, and shows the member nearest to its centre. */
public final class EllipsoidSteps implements Iteration {
    private static final int OPENING_STEPS = 25;
    private static final double FIRST_RADIUS = 100;
    private static final double GROWTH = 1e4;
    private static final int MOST_GROWTHS = 11;
    private static final double[] NORMAL_REACHES = {1e-10, 1e-3};

    private final Iteration opening;
    private final Projector projector;
    private final OperatorAt at;
    private final int n;
    private final DMatrixRMaj origin;
    private final DMatrixRMaj center;
    private final DMatrixRMaj axes;
    private final DMatrixRMaj member;
    private final DMatrixRMaj cut;
    private final DMatrixRMaj scratch;
    private final DMatrixRMaj unit;
    private final DMatrixRMaj shift;
    private int openingLeft = OPENING_STEPS;
    private double radius;
    private int growths;
    private long cuts;

    /** Takes an iteration whose first few steps are tried before any cut. */
    public EllipsoidSteps(VariationalInequality problem, Iteration opening, DMatrixRMaj start, RunContext context) {
        this.opening = opening;
        this.projector = problem.set().open(problem.shape(), context);
        this.at = problem.operatorAt(start, context);
        this.n = start.getNumElements();
        this.origin = start.copy();
        this.center = start.copy();
        this.axes = new DMatrixRMaj(n, n);
        this.member = start.copy();
        this.cut = start.createLike();
        this.scratch = start.createLike();
        this.unit = new DMatrixRMaj(n, 1);
        this.shift = new DMatrixRMaj(n, 1);
    }

    @Override
    public boolean step() {
        if (radius == 0) {
            if (openingLeft-- > 0 && opening.step()) {
                return true;
            }
            projector.project(origin, origin);
            return restart(FIRST_RADIUS * Math.max(1, Linalg.norm(origin)));
        }
        findCut();
        if (cuts++ < 2000 + 200L * n * n && shrink()) {
            projector.project(center, member);
            return true;
        }
        // An ellipsoid that collapses near its first rim never held the solution.
        Linalg.combine(1, member, -1, origin, scratch);
        return Linalg.norm(scratch) > 0.1 * radius && growths++ < MOST_GROWTHS && restart(GROWTH * radius);
    }

    private boolean restart(double size) {
        radius = size;
        cuts = 0;
        center.setTo(origin);
        member.setTo(origin);
        CommonOps_DDRM.setIdentity(axes);
        Linalg.scale(size, axes, axes);
        return true;
    }

    /** Outside the set, enough of the normal is added to F at the nearest member for the cut to hold at the centre. */
    private void findCut() {
        at.moveTo(member);
        double force = Linalg.norm(at.value());
        if (!Double.isFinite(force)) {
            Linalg.combine(1, center, -1, origin, cut);
            return;
        }
        Linalg.combine(1, center, -1, member, cut);
        double distance = Linalg.norm(cut);
        double size = Linalg.norm(member);
        if (distance <= 4e-16 * size) {
            cut.setTo(at.value());
            return;
        }
        // A short normal is mostly rounding; projecting from farther out on it gives its direction in full.
        for (double share : NORMAL_REACHES) {
            if (distance > 0 && distance < share * size) {
                Linalg.combine(1, member, share * size / distance, cut, cut);
                projector.project(cut, scratch);
                Linalg.combine(1, cut, -1, scratch, cut);
                distance = Linalg.norm(cut);
            }
        }
        Linalg.combine(1, at.value(), distance > 0 ? (force > 0 ? 2 * force : 1) / distance : 0, cut, cut);
    }

    private boolean shrink() {
        Linalg.multiplyTransA(axes, DMatrixRMaj.wrap(n, 1, cut.data), unit);
        double length = Linalg.norm(unit);
        if (!(length > 0 && Double.isFinite(length))) {
            return false;
        }
        Linalg.scale(1 / length, unit, unit);
        Linalg.multiply(axes, unit, shift);
        boolean hasMoved = false;
        for (int i = 0; i < n; i++) {
            double next = center.data[i] - shift.data[i] / (n + 1);
            hasMoved |= next != center.data[i];
            center.data[i] = next;
        }
        double across = n == 1 ? 1 : n / Math.sqrt(n * n - 1.0);
        Linalg.multiplyTransB(n / (n + 1.0) - across, shift, unit, across, axes);
        return hasMoved;
    }

    @Override
    public DMatrixRMaj point() {
        return radius == 0 ? opening.point() : member;
    }

    @Override
    public double residual() {
        return radius == 0 ? opening.residual() : Linalg.norm(axes);
    }
}
