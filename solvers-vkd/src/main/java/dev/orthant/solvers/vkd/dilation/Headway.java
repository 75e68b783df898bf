package dev.orthant.solvers.vkd.dilation;

import dev.orthant.api.linalg.Linalg;
import java.util.Optional;
import org.ejml.data.DMatrixRMaj;

/** Keeps the best iterate, and notices when progress has ended. The cost need not fall at every step, so that takes a while. */
final class Headway {
    private final DMatrixRMaj best;
    private final boolean trustsRecords;
    private final int size;
    private double bestCost = Double.POSITIVE_INFINITY;
    private double bestResidual = Double.POSITIVE_INFINITY;
    private double shortest = Double.POSITIVE_INFINITY;
    private boolean isAtBest = true;
    private long steps;
    private long lastRecord;
    private int idleSteps;

    /** A measured cost sets its records by luck, so there the last iterate is as good as any. */
    Headway(DMatrixRMaj start, boolean trustsRecords) {
        this.best = start.copy();
        this.trustsRecords = trustsRecords;
        this.size = start.getNumElements();
    }

    void record(Ray ray, double step) {
        steps++;
        double residual = Linalg.norm(ray.gradient());
        if (ray.cost() < bestCost - ray.noise() || residual < bestResidual / 2 || step < shortest / 2) {
            lastRecord = steps;
            bestResidual = Math.min(bestResidual, residual);
            shortest = Math.min(shortest, step);
        }
        isAtBest = ray.cost() <= bestCost + 4 * Math.ulp(ray.cost());
        if (isAtBest) {
            best.setTo(ray.point());
            bestCost = Math.min(bestCost, ray.cost());
        }
        idleSteps = step <= 4 * ray.grain() ? idleSteps + 1 : 0;
    }

    boolean hasEnded() {
        return idleSteps > 10 + size || steps - lastRecord > 30 + 10L * size;
    }

    Optional<DMatrixRMaj> best() {
        return isAtBest || !trustsRecords ? Optional.empty() : Optional.of(best);
    }
}
