package dev.orthant.api.variational;

import dev.orthant.api.function.Objective;
import dev.orthant.api.internal.Sizes;
import dev.orthant.api.linalg.Linalg;
import dev.orthant.api.problem.RunContext;
import dev.orthant.api.problem.Work;
import dev.orthant.api.set.Projector;
import java.util.Optional;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.MatrixFeatures_DDRM;

/** Looks for a y with f(x, y) below 0: among members near and far, and downhill from the lowest at each distance. */
record SectionSearch(Bifunction bifunction, VariationalInequality inequality) implements EquilibriumProblem.Challenger {
    private static final double[] DISTANCES = {1e-2, 0.3, 1, 3, 30};
    private static final int SAMPLES = 12;
    private static final int STEPS = 40;

    @Override
    public Optional<DMatrixRMaj> challenge(DMatrixRMaj x, RunContext context) {
        Objective section = bifunction.section(x);
        Projector projector = inequality.set().open(inequality.shape(), context);
        DMatrixRMaj slope = inequality.operatorAt(x, context).value();
        DMatrixRMaj trial = x.createLike();
        DMatrixRMaj best = null;
        double deepest = 0;
        for (double size : new double[] {Sizes.rootMeanSquare(x), 1}) {
            for (int k = 0; k < DISTANCES.length && size > 0; k++) {
                DMatrixRMaj lowest = x.copy();
                double least = Double.POSITIVE_INFINITY;
                double spread = 0;
                for (int sample = 0; sample < SAMPLES; sample++) {
                    Linalg.gaussian(context.random(), trial);
                    Linalg.combine(1, x, size * DISTANCES[k], trial, trial);
                    projector.project(trial, trial);
                    double value = valueAt(section, trial, context);
                    spread = Double.isFinite(value) ? Math.max(spread, Math.abs(value)) : spread;
                    if (value < least && !MatrixFeatures_DDRM.isEquals(trial, x)) {
                        least = value;
                        lowest.setTo(trial);
                    }
                }
                if (section.order() > 0 && Double.isFinite(least)) {
                    least = descend(section, projector, lowest, size * DISTANCES[k], context);
                }
                Linalg.combine(1, lowest, -1, x, trial);
                double explained = 2 * Math.max(0, -Linalg.dot(slope, trial))
                        + 1e-6 * spread
                        + 1e-9 * Linalg.norm(slope) * Linalg.norm(x);
                if (least < Math.min(deepest, -explained)
                        && least < -explained - 10 * noise(section, x, lowest, context)) {
                    best = lowest;
                    deepest = least;
                }
            }
        }
        return Optional.ofNullable(best);
    }

    /** Moves y downhill by projected steps of at most this length, and returns its value. */
    private static double descend(
            Objective section, Projector projector, DMatrixRMaj y, double longest, RunContext context) {
        DMatrixRMaj gradient = y.createLike();
        DMatrixRMaj next = y.createLike();
        double value = valueAt(section, y, context);
        double length = longest;
        for (int k = 0; k < STEPS; k++) {
            context.count(Work.GRADIENT);
            section.at(y).gradient(gradient);
            Linalg.combine(1, y, -length / Linalg.norm(gradient), gradient, next);
            projector.project(next, next);
            double nextValue = valueAt(section, next, context);
            if (nextValue < value && Double.isFinite(nextValue)) {
                value = nextValue;
                y.setTo(next);
                length = Math.min(longest, 1.5 * length);
            } else {
                length /= 2;
            }
        }
        return value;
    }

    /** Terms that cancel leave rounding that no value or slope betrays. It shows as roughness over a tiny move. */
    private double noise(Objective section, DMatrixRMaj x, DMatrixRMaj y, RunContext context) {
        DMatrixRMaj near = x.createLike();
        double noise = 0;
        double first = valueAt(section, y, context);
        for (int k = 1; k <= SAMPLES; k++) {
            double share = 1e-4 * k;
            Linalg.combine(share, x, 1 - share, y, near);
            double change = Math.abs(valueAt(section, near, context) - first);
            Linalg.combine(1 - share, x, share, y, near);
            noise = Math.max(noise, Math.max(change, Math.abs(bifunction.value(near, near))));
        }
        return noise;
    }

    private static double valueAt(Objective section, DMatrixRMaj y, RunContext context) {
        context.count(Work.VALUE);
        return section.at(y).value();
    }
}
