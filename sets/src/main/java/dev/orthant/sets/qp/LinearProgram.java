package dev.orthant.sets.qp;

import dev.orthant.api.linalg.Linalg;
import dev.orthant.api.problem.RunContext;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;

/**
 * Minimises ⟨c, x⟩ on a polyhedron by projecting −tc for growing t. From some t on the projection is the shortest minimiser,
 * which shows when the held normals alone balance c.
 */
public final class LinearProgram {
    private static final int GROWTH_BITS = 8;
    private static final int ROUNDS = 24;

    private LinearProgram() {}

    /** Writes a minimiser, or returns false if none was found, as when the cost falls along a ray. */
    public static boolean minimize(Inequalities set, DMatrixRMaj c, DMatrixRMaj out) {
        set.requireNoContradiction();
        double largest = Linalg.maxAbs(c);
        if (!Double.isFinite(largest)) {
            return false;
        }
        DualActiveSet method = new DualActiveSet(set, RunContext.of(0));
        double[] downhill = new double[set.entries];
        Arrays.setAll(downhill, j -> 0.0 - Math.scalb(c.data[j], -Math.getExponent(largest)));
        double[] y = new double[set.entries];
        if (!method.solve(y, false)) {
            return false;
        }
        double size = Rows.maxAbs(method.held.x, set.entries);
        int exponent = Math.getExponent(size > 0 ? size : set.typicalBound > 0 ? set.typicalBound : 1);
        for (int round = 1; round <= ROUNDS; round++) {
            int shift = exponent + GROWTH_BITS * round;
            Arrays.setAll(y, j -> Math.scalb(downhill[j], shift));
            if (!method.solve(y, true)) {
                return false;
            }
            method.normal.ofVector(downhill);
            if (isBalanced(method.held, method.normal)) {
                for (int j = 0; j < set.entries; j++) {
                    out.data[j] = Rows.clamp(method.held.x[j], set.lower[set.rows + j], set.upper[set.rows + j]);
                }
                return true;
            }
            if (!method.normal.isDependent() && isRay(set, method.normal.rest.data)) {
                return false;
            }
        }
        return false;
    }

    private static boolean isBalanced(WorkingSet held, Normal cost) {
        return cost.isDependent()
                && IntStream.range(0, held.sides.length)
                        .allMatch(c -> held.set.isEquation(c) || held.sides[c] * cost.weights[c] >= -cost.noise());
    }

    private static boolean isRay(Inequalities set, double[] direction) {
        for (int c = 0; c < set.count(); c++) {
            double rate = set.value(c, direction);
            if (Double.isFinite(set.bound(c, rate > 0 ? 1 : -1)) && Math.abs(rate) > 1e-14 * set.terms(c, direction)) {
                return false;
            }
        }
        return true;
    }
}
