package dev.orthant.api.minimize;

import dev.orthant.api.linalg.Linalg;
import java.util.Optional;
import org.ejml.data.DMatrixRMaj;

/** Looks for a lower cost near a stationary point. Curvature chooses the direction; only the cost itself is proof. */
final class SaddleSearch {
    private static final double[] SHARES = {1e-3, 1e-2, 1e-4, 1e-1, 1e-6};

    private final Iterate here;
    private final Iterate probe;
    private final Krylov krylov;

    SaddleSearch(Iterate here, Iterate probe, Krylov krylov) {
        this.here = here;
        this.probe = probe;
        this.krylov = krylov;
    }

    /** Returns a lower point at a small share of {@code size} from here, if this many Hessian products reveal one. */
    Optional<DMatrixRMaj> escape(int products, double size) {
        DMatrixRMaj flattest = here.randomVector();
        double least = Double.POSITIVE_INFINITY;
        double greatest = 0;
        krylov.reset(flattest, 1);
        for (int k = 0; k < products; k++) {
            double curvature = krylov.measure();
            greatest = Math.max(greatest, curvature);
            if (curvature < least) {
                least = curvature;
                flattest.setTo(krylov.direction());
            }
            // A direction of negative curvature would have kept its share, about 1/√n, of the random vector.
            if (!(curvature > 0)
                    || !krylov.advance()
                    || krylov.remainder() < 1e-4 / Math.sqrt(flattest.getNumElements())) {
                break;
            }
        }
        Linalg.scale(1 / Linalg.norm(flattest), flattest, flattest);
        // A bowl gets one probe all the same, since no Hessian shows a concave kink.
        int probes = least > 1e-6 * greatest && Double.isFinite(least) ? 1 : SHARES.length;
        for (int i = 0; i < probes; i++) {
            double length = SHARES[i] * size;
            if (isLower(flattest, length, greatest * size * size)
                    || isLower(flattest, -length, greatest * size * size)) {
                return Optional.of(probe.point().copy());
            }
        }
        return Optional.empty();
    }

    private boolean isLower(DMatrixRMaj direction, double length, double costScale) {
        probe.moveAlong(here, here.problem().manifold().retraction(), direction, length);
        double explained =
                2 * here.gradientNorm() * Math.abs(length) * here.space().norm(direction);
        double rounding = 1e-14 * (Math.abs(here.cost()) + costScale);
        return Double.isFinite(probe.cost()) && probe.cost() < here.cost() - explained - rounding;
    }
}
