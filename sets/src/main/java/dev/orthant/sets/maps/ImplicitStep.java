package dev.orthant.sets.maps;

import dev.orthant.api.Shape;
import dev.orthant.api.function.Operator;
import dev.orthant.api.linalg.Linalg;
import org.ejml.data.DMatrixRMaj;

/**
 * Solves z = P(x − γF(z)), the inequality of the strongly monotone G(z) = z − x + γF(z), by extragradient steps whose limit
 * is extrapolated after each round. It serves one thread.
 */
public final class ImplicitStep {
    private static final int LONGEST_ROUND = 24;
    private static final int MOST_ENTRIES = 1 << 22;
    private static final int MOST_STEPS = 1_000_000;
    private static final double ROUNDING = 2e-16;

    private final Operator projection;
    private final Operator operator;
    private final double gamma;
    private final Extrapolation limit;
    private final DMatrixRMaj anchor;
    private final DMatrixRMaj force;
    private final DMatrixRMaj ahead;
    private final DMatrixRMaj forceAhead;
    private final DMatrixRMaj next;
    private final DMatrixRMaj guess;
    private final DMatrixRMaj scratch;
    private double length;

    public ImplicitStep(Operator projection, Operator operator, double gamma, Shape shape) {
        this.projection = projection;
        this.operator = operator;
        this.gamma = gamma;
        int round = Math.min(Math.min(shape.size() + 1, LONGEST_ROUND), Math.max(3, MOST_ENTRIES / shape.size()));
        this.limit = new Extrapolation(shape, round);
        this.anchor = shape.zeros();
        this.force = shape.zeros();
        this.ahead = shape.zeros();
        this.forceAhead = shape.zeros();
        this.next = shape.zeros();
        this.guess = shape.zeros();
        this.scratch = shape.zeros();
    }

    /** Writes the solution for x into z, or NaN. */
    public void solve(DMatrixRMaj x, DMatrixRMaj z) {
        anchor.setTo(x);
        projection.apply(anchor, z);
        length = 0.5;
        limit.clear();
        // For a monotone F the solution is within ‖G‖ of any member. Far beyond that, rounding would hide x and fake
        // one.
        forceAt(z, force);
        double farthest = 1e4 * (Linalg.norm(z) + Linalg.norm(force));
        double least = Double.POSITIVE_INFINITY;
        int leastAt = 0;
        for (int k = 0; k < MOST_STEPS && length > 1e-12; k++) {
            double moved = look(z);
            double size = Linalg.norm(anchor) + Linalg.norm(z) + length * Linalg.norm(force);
            if (!Double.isFinite(moved + size) || Linalg.norm(z) > farthest) {
                break;
            }
            if (moved < 0.9 * least) {
                least = moved;
                leastAt = k;
            }
            boolean isStuck = k - leastAt > LONGEST_ROUND && moved <= 1e-13 * size;
            if (moved <= ROUNDING * size || isStuck) {
                // G is 1-strongly monotone, so the error is at most about twice the move over the step's length.
                if (moved > 1e-8 * length * size) {
                    break;
                }
                z.setTo(ahead);
                return;
            }
            if (k - leastAt > 1000 + 20 / length) {
                break;
            }
            double factor = advance(z, moved, size);
            if (factor != 1) {
                length *= factor;
                least = Double.POSITIVE_INFINITY;
                limit.clear();
            }
        }
        z.fill(Double.NaN);
    }

    /** Takes the plain projected step from z, and returns how far it leads. */
    private double look(DMatrixRMaj z) {
        forceAt(z, force);
        Linalg.combine(1, z, -length, force, scratch);
        projection.apply(scratch, ahead);
        Linalg.combine(1, ahead, -1, z, scratch);
        return Linalg.norm(scratch);
    }

    /** Moves z on, unless the step is too long for the operator, and returns the factor by which its length should change. */
    private double advance(DMatrixRMaj z, double moved, double size) {
        forceAt(ahead, forceAhead);
        Linalg.combine(length, forceAhead, -length, force, scratch);
        double bend = Linalg.norm(scratch);
        if (!(bend <= 0.8 * moved + 50 * ROUNDING * size)) {
            return 0.5;
        }
        Linalg.combine(1, z, -length, forceAhead, scratch);
        projection.apply(scratch, next);
        boolean isRoundOver = limit.add(z, next);
        z.setTo(next);
        if (isRoundOver) {
            limit.write(scratch);
            limit.clear();
            projection.apply(scratch, guess);
            if (look(guess) < look(z)) {
                z.setTo(guess);
            }
        }
        return isRoundOver && bend < 0.02 * moved && moved > 1e-10 * size ? 4 : 1;
    }

    private void forceAt(DMatrixRMaj z, DMatrixRMaj out) {
        operator.apply(z, out);
        Linalg.combine(1, z, -1, anchor, gamma, out, out);
    }
}
