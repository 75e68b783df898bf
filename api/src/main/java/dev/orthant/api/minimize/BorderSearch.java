package dev.orthant.api.minimize;

import dev.orthant.api.InvalidInputException;
import dev.orthant.api.internal.Sizes;
import dev.orthant.api.linalg.Dense;
import dev.orthant.api.linalg.Linalg;
import dev.orthant.api.manifold.Border;
import dev.orthant.api.manifold.Manifold;
import java.util.Optional;
import org.ejml.data.DMatrixRMaj;

/** Looks for a lower cost away from a manifold's {@link Border}. */
final class BorderSearch {
    private BorderSearch() {}

    static Optional<DMatrixRMaj> escape(Iterate here, Iterate probe, double size) {
        Manifold manifold = here.problem().manifold();
        Border border = manifold.as(Border.class).orElse(null);
        if (border == null || here.problem().objective().isRiemannian()) {
            return Optional.empty();
        }
        DMatrixRMaj direction = here.newVector();
        border.inward(here.space(), here.euclideanSlope(), direction);
        double length = Linalg.norm(direction);
        double rounding = 1e-12 * (Math.abs(here.cost()) + Sizes.along(here.point(), here.euclideanSlope()));
        for (double share = 1e-1; share > 1e-7 && length > 0 && Double.isFinite(length); share /= 10) {
            DMatrixRMaj trial = Dense.plus(here.point(), share * size / length, direction);
            try {
                manifold.nearest(trial, trial);
            } catch (InvalidInputException outside) {
                continue;
            }
            probe.moveTo(trial);
            if (probe.cost() < here.cost() - rounding && Double.isFinite(probe.cost())) {
                return Optional.of(trial);
            }
        }
        return Optional.empty();
    }
}
