package dev.orthant.sets.curved;

import dev.orthant.api.linalg.Linalg;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.ejml.data.DMatrixRMaj;

/** The limited memory of BFGS. */
final class Secants {
    private static final int MEMORY = 12;

    private final List<DMatrixRMaj> steps = new ArrayList<>();
    private final List<DMatrixRMaj> changes = new ArrayList<>();
    private final double[] curvatures = new double[MEMORY];
    private final double[] shares = new double[MEMORY];
    private final double[] recent = new double[2 * MEMORY];
    private long seen;
    private int count;
    private double inverseCurvature;

    /** Forgets all pairs, and assumes this curvature until there is one. */
    void reset(double curvature) {
        count = 0;
        inverseCurvature = 1 / curvature;
    }

    /** Remembers a step and the change of the gradient along it. */
    void add(DMatrixRMaj step, DMatrixRMaj change) {
        double length = Linalg.norm(step);
        double curvature = Linalg.dot(step, change) / length / length;
        if (!(curvature > 0 && Double.isFinite(curvature))) {
            return;
        }
        recent[(int) (seen++ % recent.length)] = curvature;
        int slot = count++ % MEMORY;
        if (slot == steps.size()) {
            steps.add(step.createLike());
            changes.add(step.createLike());
        }
        Linalg.scale(1 / length, step, steps.get(slot));
        Linalg.scale(1 / length, change, changes.get(slot));
        curvatures[slot] = curvature;
        double steepness = Linalg.norm(changes.get(slot));
        inverseCurvature = curvature / steepness / steepness;
    }

    /** Returns the least curvature of the latest pairs, even those before a reset; at least 1. */
    double leastCurvature() {
        return Math.max(
                1,
                Arrays.stream(recent, 0, (int) Math.min(seen, recent.length))
                        .min()
                        .orElse(1));
    }

    /** Writes the quasi-Newton step for a gradient. */
    void step(DMatrixRMaj gradient, DMatrixRMaj out) {
        Linalg.scale(-1, gradient, out);
        int first = Math.max(0, count - MEMORY);
        for (int k = count - 1; k >= first; k--) {
            int slot = k % MEMORY;
            shares[slot] = Linalg.dot(steps.get(slot), out) / curvatures[slot];
            Linalg.combine(1, out, -shares[slot], changes.get(slot), out);
        }
        Linalg.scale(inverseCurvature, out, out);
        for (int k = first; k < count; k++) {
            int slot = k % MEMORY;
            double back = Linalg.dot(changes.get(slot), out) / curvatures[slot];
            Linalg.combine(1, out, shares[slot] - back, steps.get(slot), out);
        }
    }
}
