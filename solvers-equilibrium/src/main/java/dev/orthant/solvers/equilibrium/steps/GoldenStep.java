package dev.orthant.solvers.equilibrium.steps;

import dev.orthant.api.linalg.Linalg;
import java.util.function.BooleanSupplier;
import org.ejml.data.DMatrixRMaj;
import org.jspecify.annotations.Nullable;

/** The step of the golden-ratio method, whose length follows from the last two points without a search. */
public final class GoldenStep implements BooleanSupplier {
    private static final double GOLDEN = (1 + Math.sqrt(5)) / 2;
    private static final double ADAPTIVE = 1.5;
    private static final int MOST_ATTEMPTS = 60;
    /** A step over which t‖ΔF‖ exceeds ‖Δx‖ by this factor has hit a wall, and would leave the next ones tiny. */
    private static final double WALL = 20;

    private final Walk walk;
    private final @Nullable Double fixed;
    private final ForwardStep first;
    private final double phi;
    private final DMatrixRMaj mean;
    private final DMatrixRMaj difference;
    private double length;
    private double theta = 1;
    /** ‖Δx‖/‖ΔF‖ over the latest step. */
    private double ratio;

    public GoldenStep(Walk walk, @Nullable Double fixed) {
        this.walk = walk;
        this.fixed = fixed;
        this.first = new ForwardStep(walk, null, ForwardStep.Rule.LIPSCHITZ);
        this.phi = fixed == null ? ADAPTIVE : GOLDEN;
        this.mean = walk.x().copy();
        this.difference = mean.createLike();
    }

    /** Takes a step, and tells whether the point has moved. */
    @Override
    public boolean getAsBoolean() {
        if (fixed == null) {
            return (length > 0 && adapt()) || begin();
        }
        Linalg.combine((phi - 1) / phi, walk.x(), 1 / phi, mean, mean);
        walk.tryProjected(mean, -fixed, walk.value());
        if (walk.accept()) {
            return true;
        }
        // The point may rest on the boundary while the mean still moves.
        walk.tryProjected(walk.x(), -fixed, walk.value());
        return walk.isTrialNew();
    }

    private boolean begin() {
        if (!first.search()) {
            return false;
        }
        length = first.length();
        theta = 1;
        ratio = ratioToTrial();
        mean.setTo(walk.trial().point());
        return walk.accept();
    }

    private boolean adapt() {
        double growth = 1 / phi + 1 / (phi * phi);
        double t = Math.min(growth * length, phi * theta / 4 * (ratio / length) * ratio);
        Linalg.combine((phi - 1) / phi, walk.x(), 1 / phi, mean, mean);
        for (int k = 0; k < MOST_ATTEMPTS; k++, t /= 4) {
            walk.tryProjected(mean, -t, walk.value());
            ratio = walk.isTrialFinite() ? ratioToTrial() : 0;
            if (!(t > WALL * ratio)) {
                theta = phi * t / length;
                length = t;
                return walk.accept();
            }
        }
        return false;
    }

    private double ratioToTrial() {
        Linalg.combine(1, walk.trial().point(), -1, walk.x(), difference);
        double distance = Linalg.norm(difference);
        Linalg.combine(1, walk.trial().value(), -1, walk.value(), difference);
        return distance / Linalg.norm(difference);
    }
}
