package dev.orthant.models.game;

import dev.orthant.api.linalg.Linalg;
import dev.orthant.api.problem.RunContext;
import dev.orthant.api.problem.Work;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.factory.LinearSolverFactory_DDRM;
import org.ejml.interfaces.linsol.LinearSolverDense;

/**
 * Newton's method for the indifference of each player among the strategies in use. It takes the shortest step, since the
 * equilibria of a degenerate game are not isolated.
 */
final class Polish {
    private static final int MOST_STEPS = 40;
    private static final double DAMPING = 1e-10;

    private final Payoffs game;
    private final RunContext context;
    private final Sensitivity sensitivity;
    private final double[] earnings;
    private final int[] support;
    private final DMatrixRMaj jacobian = new DMatrixRMaj(0, 0);
    private final DMatrixRMaj system = new DMatrixRMaj(0, 0);
    private final DMatrixRMaj errors = new DMatrixRMaj(0, 0);
    private final DMatrixRMaj step = new DMatrixRMaj(0, 0);
    private final LinearSolverDense<DMatrixRMaj> solver = LinearSolverFactory_DDRM.qr(2, 1);
    private int size;

    /** Takes payoffs from {@link Rescaling#aboutMedians}. */
    Polish(Payoffs game, RunContext context) {
        this.game = game;
        this.context = context;
        sensitivity = new Sensitivity(game);
        earnings = new double[game.strategies()];
        support = new int[game.strategies()];
    }

    /** Improves x in place, as long as the error falls. A probability that reaches 0 stays there. */
    void apply(double[] x) {
        double previous = Double.POSITIVE_INFINITY;
        for (int round = 0; round < MOST_STEPS; round++) {
            context.count(Work.OPERATOR);
            game.normalise(x);
            int before = size;
            assemble(x);
            double error = Linalg.maxAbs(errors);
            if (!(error > 1e-16) || (size == before && error > 0.7 * previous) || !solver.setA(system)) {
                return;
            }
            previous = error;
            solver.solve(errors, step);
            for (int k = 0; k < size; k++) {
                double kept = 1 - step.data[k];
                x[support[k]] *= kept > 1e-12 ? kept : 0;
            }
        }
    }

    /** The unknowns are relative changes. Each player has a row for the total, and one for each further strategy in use. */
    private void assemble(double[] x) {
        size = 0;
        for (int k = 0; k < x.length; k++) {
            if (x[k] > 0) {
                support[size++] = k;
            }
        }
        jacobian.reshape(x.length, x.length);
        game.earnings(x, earnings);
        sensitivity.jacobian(x, jacobian);
        system.reshape(2 * size, size);
        system.zero();
        errors.reshape(2 * size, 1);
        errors.zero();
        step.reshape(size, 1);
        int row = 0;
        for (int player = 0; player < game.players(); player++) {
            int first = row;
            int likeliest = row;
            for (; row < size && support[row] < game.offsets[player + 1]; row++) {
                likeliest = x[support[row]] > x[support[likeliest]] ? row : likeliest;
            }
            for (int k = first; k < row; k++) {
                system.set(likeliest, k, x[support[k]]);
                system.set(size + k, k, DAMPING);
                if (k != likeliest) {
                    equate(k, support[likeliest], x);
                }
            }
        }
    }

    private void equate(int row, int rival, double[] x) {
        int strategy = support[row];
        double scale = 0;
        for (int k = 0; k < size; k++) {
            double entry = (jacobian.get(strategy, support[k]) - jacobian.get(rival, support[k])) * x[support[k]];
            system.set(row, k, entry);
            scale += Math.abs(entry);
        }
        double error = earnings[strategy] - earnings[rival];
        // What is left of a difference that cancels is rounding, which must not be scaled up.
        scale = Math.max(scale, 1e-3 * Math.abs(earnings[rival])) + Math.abs(error);
        for (int k = 0; k < size && scale > 0; k++) {
            system.set(row, k, system.get(row, k) / scale);
        }
        errors.data[row] = scale > 0 ? error / scale : 0;
    }
}
