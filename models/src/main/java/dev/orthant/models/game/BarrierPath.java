package dev.orthant.models.game;

import dev.orthant.api.linalg.Linalg;
import dev.orthant.api.problem.RunContext;
import dev.orthant.api.problem.Work;
import java.util.Arrays;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.decomposition.lu.LUDecompositionAlt_DDRM;
import org.ejml.dense.row.linsol.lu.LinearSolverLu_DDRM;

/**
 * The equilibria of the games in which each player also gains μ Σ p log x, for a prior p. As μ falls from infinity they form a
 * curve from p to an equilibrium of the game, smooth for almost every p, though μ may turn back on it.
 *
 * <p>A point holds log x, each player's payoff v, and t = −log μ; in these terms the curve ends as a straight line. It satisfies
 * Σ x = 1 for each player and v − earnings + μ(1 − p/x) = 0 for each strategy. Lengths leave v out, as its scale is unknown.
 */
final class BarrierPath {
    private static final int MOST_CORRECTIONS = 6;
    private static final double ON_CURVE = 1e-6;
    private static final double LONGEST_CORRECTION = 0.3;
    private static final double LEAST_COSINE = 0.9;
    private static final double SHORTEST_STEP = 1e-8;
    private static final double LONGEST_STEP = 2;

    private final Payoffs game;
    private final RunContext context;
    private final Sensitivity sensitivity;
    private final int strategies;
    private final int time;
    private final double[] prior;
    private final double[] x;
    private final double[] earnings;
    private final DMatrixRMaj jacobian;
    private final DMatrixRMaj system;
    private final DMatrixRMaj errors;
    private final DMatrixRMaj change;
    private final DMatrixRMaj here;
    private final DMatrixRMaj trial;
    private final DMatrixRMaj tangent;
    private final LUDecompositionAlt_DDRM factors = new LUDecompositionAlt_DDRM();
    private final LinearSolverLu_DDRM solver = new LinearSolverLu_DDRM(factors);
    private double length;
    private int orientation;

    /** Takes payoffs from {@link Rescaling#aboutMedians}. */
    BarrierPath(Payoffs game, RunContext context) {
        this.game = game;
        this.context = context;
        sensitivity = new Sensitivity(game);
        strategies = game.strategies();
        time = strategies + game.players();
        prior = new double[strategies];
        x = new double[strategies];
        earnings = new double[strategies];
        jacobian = new DMatrixRMaj(strategies, strategies);
        system = new DMatrixRMaj(time + 1, time + 1);
        errors = new DMatrixRMaj(time + 1, 1);
        change = errors.createLike();
        here = errors.createLike();
        trial = errors.createLike();
        tangent = errors.createLike();
    }

    /** Starts at positive mixed strategies, with a barrier that outweighs the payoffs. */
    void begin(double[] mixed) {
        System.arraycopy(mixed, 0, prior, 0, strategies);
        Arrays.setAll(here.data, k -> k < strategies ? Math.log(prior[k]) : 0);
        here.data[time] = -Math.log(30.0 * strategies);
        tangent.zero();
        tangent.data[time] = 1;
        length = 1;
        orientation = 0;
    }

    /** Moves along the curve; returns false if it is lost. */
    boolean advance() {
        for (; length >= SHORTEST_STEP; length /= 2) {
            Linalg.combine(1, here, length, tangent, trial);
            int corrections = correct();
            if (corrections > 0 && turn()) {
                here.setTo(trial);
                length = Math.min(
                        LONGEST_STEP * Math.sqrt(strategies),
                        length * (corrections <= 3 ? 2 : corrections == 4 ? 1.2 : 0.8));
                return true;
            }
        }
        return false;
    }

    double time() {
        return here.data[time];
    }

    /** Writes the probabilities, with 0 for those that fall faster than this power of μ. */
    void writeLasting(double power, double[] out) {
        Arrays.setAll(out, k -> -tangent.data[k] > power * Math.abs(tangent.data[time]) ? 0 : Math.exp(here.data[k]));
    }

    /** Brings the trial point back to the curve, and returns the number of Newton steps, or 0 after a failure. */
    private int correct() {
        double allowed = LONGEST_CORRECTION;
        for (int round = 1; round <= MOST_CORRECTIONS; round++) {
            context.count(Work.OPERATOR);
            assemble();
            if (!solver.setA(system)) {
                return 0;
            }
            solver.solve(errors, change);
            double size = norm(change);
            if (!(size <= allowed)) {
                return 0;
            }
            Linalg.combine(1, trial, -1, change, trial);
            if (size <= ON_CURVE) {
                return round;
            }
            allowed = size / 2;
        }
        return 0;
    }

    /** Takes the new tangent, unless a sharp turn or a change of orientation shows a jump to another branch. */
    private boolean turn() {
        errors.zero();
        errors.data[time] = 1;
        solver.solve(errors, change);
        double cosine = 1 / norm(change);
        int sign = determinantSign();
        if (!(cosine >= LEAST_COSINE) || sign * orientation < 0) {
            return false;
        }
        orientation = sign;
        Linalg.scale(cosine, change, tangent);
        return true;
    }

    /** The determinant may underflow, but a product keeps its sign even as 0. */
    private int determinantSign() {
        return (int) Math.copySign(1, factors.computeDeterminant().real);
    }

    private void assemble() {
        double mu = Math.exp(-trial.data[time]);
        Arrays.setAll(x, k -> Math.exp(trial.data[k]));
        game.earnings(x, earnings);
        sensitivity.jacobian(x, jacobian);
        system.zero();
        errors.zero();
        for (int player = 0; player < game.players(); player++) {
            int total = strategies + player;
            errors.data[total] = -1;
            for (int row = game.offsets[player]; row < game.offsets[player + 1]; row++) {
                errors.data[total] += x[row];
                system.set(total, row, x[row]);
                assembleStrategy(row, total, mu);
            }
        }
        for (int k = 0; k <= time; k++) {
            system.set(time, k, k < strategies || k == time ? tangent.data[k] : 0);
        }
    }

    private void assembleStrategy(int row, int payoff, double mu) {
        double push = mu * prior[row] / x[row];
        double scale = mu + push;
        for (int k = 0; k < strategies; k++) {
            scale += Math.abs(jacobian.get(row, k)) * x[k];
        }
        for (int k = 0; k < strategies; k++) {
            system.set(row, k, -jacobian.get(row, k) * x[k] / scale);
        }
        system.set(row, row, push / scale);
        system.set(row, payoff, 1 / scale);
        system.set(row, time, (push - mu) / scale);
        errors.data[row] = (trial.data[payoff] - earnings[row] + mu - push) / scale;
    }

    private double norm(DMatrixRMaj vector) {
        double squares = vector.data[time] * vector.data[time];
        for (int k = 0; k < strategies; k++) {
            squares += vector.data[k] * vector.data[k];
        }
        return Math.sqrt(squares);
    }
}
