package dev.orthant.solvers.equilibrium.cuts;

import dev.orthant.api.linalg.Linalg;
import dev.orthant.api.minimize.ConstrainedMinimization;
import dev.orthant.api.minimize.Iterate;
import dev.orthant.api.problem.RunContext;
import dev.orthant.api.set.EmptySetException;
import java.util.List;
import java.util.stream.Stream;
import org.ejml.data.DMatrixRMaj;

/** A quick search for a sign that a cost is not convex on its set. */
public final class Convexity {
    private static final int SAMPLES = 12;

    private Convexity() {}

    /** Tells whether, among a few members, the cost at none lies below the tangent plane at another. */
    public static boolean isPlausible(ConstrainedMinimization problem) {
        RunContext context = RunContext.of(0);
        try {
            List<Iterate> samples = Stream.generate(() -> problem.iterateAt(problem.start(context), context))
                    .limit(SAMPLES)
                    .toList();
            return samples.stream().allMatch(base -> samples.stream().allMatch(other -> supports(base, other)));
        } catch (EmptySetException empty) {
            return false;
        }
    }

    private static boolean supports(Iterate base, Iterate other) {
        DMatrixRMaj move = base.newVector();
        Linalg.combine(1, other.point(), -1, base.point(), move);
        double rise = Linalg.dot(base.gradient(), move);
        double rounding =
                1e-12 * (Math.abs(base.cost()) + Math.abs(other.cost()) + base.gradientNorm() * Linalg.norm(move));
        return other.cost() - base.cost() >= rise - rounding;
    }
}
