package dev.orthant.solvers.equilibrium.hybrid;

import dev.orthant.api.linalg.Linalg;
import dev.orthant.api.problem.RunContext;
import dev.orthant.api.variational.OperatorAt;
import org.ejml.data.DMatrixRMaj;

/**
 * What differences D of an operator over short moves d suggest.
 *
 * @param monotonicity the least ⟨D, d⟩ / ‖d‖², or 0
 * @param safeFactor the least ⟨D, d⟩ / ‖D‖², up to twice which I − μF contracts; 1/L where that is not positive
 */
public record Slopes(double monotonicity, double safeFactor) {
    private static final int SAMPLES = 8;

    /** Samples near a point, by power steps towards the steepest direction and then towards the flattest. */
    public static Slopes near(Hierarchy hierarchy, DMatrixRMaj x, RunContext context) {
        OperatorAt at = hierarchy.at();
        at.moveTo(x);
        DMatrixRMaj base = at.value().copy();
        DMatrixRMaj move = x.createLike();
        DMatrixRMaj change = x.createLike();
        double length = 1e-2 * (Linalg.norm(x) > 0 ? Linalg.norm(x) : 1);
        double flattest = Double.POSITIVE_INFINITY;
        double steepest = 0;
        double factor = Double.POSITIVE_INFINITY;
        for (int k = 0; k < 3 * SAMPLES; k++) {
            if (k == 0 || k == SAMPLES || !(Linalg.norm(move) > 1e-6 * length)) {
                Linalg.gaussian(context.random(), move);
            }
            Linalg.scale(length / Linalg.norm(move), move, move);
            Linalg.combine(1, x, 1, move, change);
            at.moveTo(change);
            Linalg.combine(1, at.value(), -1, base, change);
            double stretch = Linalg.norm(change) / length;
            if (!(stretch > 0 && Double.isFinite(stretch))) {
                move.zero();
                continue;
            }
            double alignment = Linalg.dot(change, move) / length / length;
            steepest = Math.max(steepest, stretch);
            flattest = Math.min(flattest, alignment);
            factor = Math.min(factor, alignment / stretch / stretch);
            Linalg.combine(k < SAMPLES ? 0 : 1, move, -1 / steepest, change, move);
        }
        if (steepest == 0) {
            return new Slopes(0, Linalg.norm(base) > 0 ? 100 * length / Linalg.norm(base) : 1);
        }
        return flattest > 1e-9 * steepest ? new Slopes(flattest, factor) : new Slopes(0, 1 / steepest);
    }
}
