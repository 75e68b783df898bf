package dev.orthant.api.minimize;

import dev.orthant.api.linalg.Dense;
import dev.orthant.api.linalg.Linalg;
import dev.orthant.api.linalg.SymmetricEigen;
import dev.orthant.api.manifold.FlatSpace;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;

/**
 * Looks for a lower point by a Newton step in which each variable has its own unit. Where their sizes differ by many digits,
 * conjugate gradients see only the stiffest, and a tiny variable passes for 0 although the cost hangs on it.
 */
final class ScaledNewton {
    private static final int MOST_VARIABLES = 60;
    private static final double UNEVEN = 1e4;

    private ScaledNewton() {}

    static Optional<DMatrixRMaj> escape(Iterate here, Iterate probe, double span) {
        DMatrixRMaj x = here.point();
        int n = x.getNumElements();
        double largest = Linalg.maxAbs(x);
        if (n > MOST_VARIABLES
                || largest < 1e-6 * span
                || Arrays.stream(x.data).noneMatch(entry -> entry != 0 && UNEVEN * Math.abs(entry) < largest)
                || here.problem().objective().order() == 0
                || here.problem().manifold().as(FlatSpace.class).isEmpty()) {
            return Optional.empty();
        }
        DMatrixRMaj hessian = hessian(here, probe);
        double[] units = IntStream.range(0, n)
                .mapToDouble(i -> hessian.get(i, i) == 0 ? 0 : 1 / Math.sqrt(Math.abs(hessian.get(i, i))))
                .toArray();
        SymmetricEigen scaled =
                SymmetricEigen.of(Dense.entries(n, n, (i, j) -> units[i] * hessian.get(i, j) * units[j]));
        DMatrixRMaj step = Dense.times(
                Dense.function(scaled, value -> 1 / Math.max(1e-12, Math.abs(value))),
                Dense.entries(n, 1, (i, any) -> units[i] * here.gradient().get(i)));
        // A variable that has its first digits but lacks its seventh is held to its own term, not to a larger one's.
        int[] blurred = IntStream.range(0, n)
                .filter(i -> isBlur(Math.abs(units[i] * step.data[i] / x.data[i])))
                .toArray();
        double terms = (blurred.length > 0 ? IntStream.of(blurred) : IntStream.range(0, n))
                .mapToDouble(i -> Math.abs(hessian.get(i, i)) * x.data[i] * x.data[i])
                .sum();
        double wanted = here.cost() - 1e-12 * Math.abs(here.cost()) - 1e-14 * terms;
        DMatrixRMaj trial = x.createLike();
        for (double t = 1; t > 1e-7; t /= 4) {
            for (int i = 0; i < n; i++) {
                trial.data[i] = x.data[i] - t * units[i] * step.data[i];
            }
            probe.moveTo(trial);
            if (probe.cost() < wanted && Double.isFinite(probe.cost())) {
                return Optional.of(trial);
            }
        }
        return Optional.empty();
    }

    private static boolean isBlur(double change) {
        return change > 1e-7 && change < 1e-2;
    }

    /** Without an exact Hessian, each variable is moved by a share of its own size. */
    private static DMatrixRMaj hessian(Iterate here, Iterate probe) {
        int n = here.point().getNumElements();
        DMatrixRMaj hessian = new DMatrixRMaj(n, n);
        DMatrixRMaj product = here.newVector();
        for (int i = 0; i < n; i++) {
            DMatrixRMaj axis = here.newVector();
            axis.set(i, 1);
            double spacing = 1e-7 * Math.abs(here.point().get(i));
            if (here.problem().objective().order() >= 2 || spacing == 0) {
                here.hessian(axis, product);
            } else {
                probe.moveTo(Dense.plus(here.point(), spacing, axis));
                Linalg.combine(1 / spacing, probe.gradient(), -1 / spacing, here.gradient(), product);
            }
            System.arraycopy(product.data, 0, hessian.data, i * n, n);
        }
        return hessian;
    }
}
