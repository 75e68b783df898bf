package dev.orthant.solvers.equilibrium.newton;

import dev.orthant.api.linalg.Linalg;
import dev.orthant.solvers.equilibrium.linear.Jacobian;
import dev.orthant.solvers.equilibrium.linear.NewtonSystem;
import java.util.Arrays;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;

/**
 * The equations F(x) + τ∇φ(x) = 0 on a polyhedron, in primal-dual form, where φ is a logarithmic barrier plus a quadratic, least
 * at a centre. Their solutions lead from the centre, at τ = 1, to a solution of the inequality, at τ = 0. For a monotone F this
 * is a central path. Otherwise it may turn, but from almost every centre it arrives if it stays bounded.
 *
 * <p>A state holds, in this order: x and the rows' values; the rows' multipliers; for each finite bound its distance; for each
 * its multiplier; and τ.
 */
final class Homotopy {
    final int firstPositive;
    final int length;
    private final Limits limits;
    private final Jacobian jacobian;
    private final NewtonSystem system;
    private final int m;
    /** Twice the limit of each finite bound, plus 1 for an upper one. */
    private final int[] sides;

    private final double[] centre;
    private final double[] weights;
    private final double[] pull;
    private final double[] stiffness;
    private final DMatrixRMaj right;
    private final DMatrixRMaj solution;
    private double span;
    private double unit;
    private double boost;

    Homotopy(Limits limits, Jacobian jacobian, NewtonSystem system) {
        this.limits = limits;
        this.jacobian = jacobian;
        this.system = system;
        this.m = limits.size - limits.n;
        this.sides = IntStream.range(0, 2 * limits.size)
                .filter(side -> !limits.isEquation(side / 2) && Double.isFinite(bound(side)))
                .toArray();
        this.firstPositive = limits.size + m;
        this.length = firstPositive + 2 * sides.length + 1;
        this.centre = new double[limits.size];
        this.weights = new double[limits.size];
        this.pull = new double[limits.size];
        this.stiffness = new double[limits.size];
        this.right = new DMatrixRMaj(limits.size, 1);
        this.solution = right.createLike();
    }

    /** Makes a random centre near x, about this far inside the bounds, and writes its entries over x. */
    void place(DMatrixRMaj x, double distance, RandomGenerator random) {
        span = distance;
        for (int i = 0; i < limits.size; i++) {
            double margin = Math.min(span, (limits.upper(i) - limits.lower(i)) / 2) * (0.5 + random.nextDouble() / 2);
            double at = limits.measure(i, i < limits.n ? x.data : centre);
            centre[i] = Math.max(limits.lower(i) + margin, Math.min(limits.upper(i) - margin, at));
        }
        System.arraycopy(centre, 0, x.data, 0, limits.n);
    }

    /** Weighs φ so that it dominates F, given F and the Jacobian at the centre, and writes the first state. */
    void start(DMatrixRMaj value, double[] state) {
        unit = jacobian.typicalRow() > 0 ? jacobian.typicalRow() : Math.max(Linalg.maxAbs(value) / span, 1e-300);
        boost = Math.min(100, Math.sqrt(limits.n));
        for (int i = 0; i < limits.size; i++) {
            weights[i] = i < limits.n && jacobian.rowSize(i) > 0 ? jacobian.rowSize(i) / unit : 1;
            double room = Math.min(span, Math.min(centre[i] - limits.lower(i), limits.upper(i) - centre[i]));
            if (i < limits.n && room > 0) {
                boost = Math.max(boost, Math.abs(value.data[i]) / unit / weights[i] / room);
            }
        }
        boost *= 10;
        Arrays.setAll(weights, i -> boost * weights[i]);
        Arrays.fill(state, 0);
        System.arraycopy(centre, 0, state, 0, limits.size);
        for (int k = 0; k < sides.length; k++) {
            state[firstPositive + k] = firstGap(k);
            state[firstPositive + sides.length + k] = product(k) / firstGap(k);
        }
        state[length - 1] = 1;
    }

    /** Returns how τφ weighs against the Jacobian at the centre. */
    double weight(double[] state) {
        return boost * state[length - 1];
    }

    /**
     * Writes the Newton step at a fixed τ, and the path's derivative by log τ, given F and the Jacobian at the state.
     *
     * @return false if the equations are singular
     */
    boolean linearise(double[] state, DMatrixRMaj value, double[] correction, double[] tangent) {
        double tau = state[length - 1];
        for (int i = 0; i < limits.size; i++) {
            stiffness[i] = limits.isEquation(i) ? Double.POSITIVE_INFINITY : tau * weights[i];
            pull[i] = tau * weights[i] * (state[i] - centre[i]);
        }
        for (int k = 0; k < sides.length; k++) {
            double gap = state[firstPositive + k];
            stiffness[sides[k] / 2] += state[firstPositive + sides.length + k] / gap;
            pull[sides[k] / 2] -= sign(sides[k]) * tau * product(k) * (1 / gap - 1 / firstGap(k));
        }
        system.begin(unit, 0);
        for (int i = 0; i < limits.size; i++) {
            if (i >= limits.n) {
                system.couple(i, 1 / stiffness[i] + tau * softness());
            } else if (limits.isEquation(i)) {
                system.fix(i);
            } else {
                system.couple(i, stiffness[i]);
            }
        }
        return solve(state, value, 1, correction) && solve(state, value, 0, tangent);
    }

    boolean hasTurned() {
        return system.hasNegativeDeterminant();
    }

    /** The two right-hand sides share the terms in τ; own is 1 for the correction, which has the others too. */
    private boolean solve(double[] state, DMatrixRMaj value, int own, double[] out) {
        double tau = state[length - 1];
        for (int i = 0; i < limits.n; i++) {
            right.data[i] = -pull[i] - own * value.data[i] / unit;
        }
        for (int i = limits.n; i < limits.size; i++) {
            double multiplier = state[i + m];
            double allowed = tau * (limits.measure(i, centre) - centre[i] + softness() * multiplier);
            limits.addRow(i, -own * multiplier, right.data);
            right.data[i] =
                    own * (limits.measure(i, state) - state[i]) - allowed - (own * multiplier - pull[i]) / stiffness[i];
        }
        for (int i = 0; i < limits.n; i++) {
            right.data[i] = limits.isEquation(i) ? 0 : right.data[i];
        }
        if (!system.solve(right, 1e-6, solution)) {
            return false;
        }
        System.arraycopy(solution.data, 0, out, 0, limits.n);
        for (int i = limits.n; i < limits.size; i++) {
            out[i] = (solution.data[i] + own * state[i + m] - pull[i]) / stiffness[i];
            out[i + m] = solution.data[i];
        }
        for (int k = 0; k < sides.length; k++) {
            int gap = firstPositive + k;
            int force = gap + sides.length;
            out[gap] = sign(sides[k]) * out[sides[k] / 2];
            out[force] = (tau * product(k) - state[force] * out[gap]) / state[gap] - own * state[force];
        }
        out[length - 1] = (1 - own) * tau;
        return true;
    }

    /** Lets equations that depend on each other give a little. */
    private double softness() {
        return 1e-2 / boost;
    }

    /** Returns the product of a bound's distance and multiplier at τ = 1. */
    private double product(int k) {
        double room = Math.min(span, firstGap(k));
        return weights[sides[k] / 2] * room * room;
    }

    private double firstGap(int k) {
        return sign(sides[k]) * (centre[sides[k] / 2] - bound(sides[k]));
    }

    private double bound(int side) {
        return side % 2 == 0 ? limits.lower(side / 2) : limits.upper(side / 2);
    }

    private static int sign(int side) {
        return side % 2 == 0 ? 1 : -1;
    }
}
