package dev.orthant.models.linear;

import dev.orthant.api.linalg.Linalg;
import dev.orthant.api.linalg.SparseMatrix;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.ejml.data.DMatrixRMaj;

/**
 * Weights y of the rows that have been shown, in exact arithmetic, to rule out every point: the rows' bounds keep ⟨y, Ax⟩ below
 * the least value that the bounds on x allow it.
 */
public final class Certificate {
    /** An entry of Aᵀy counts as 0 at this share of its terms, since y is rounded. */
    private static final double CANCELLED = 1e-14;

    private final DMatrixRMaj weights;
    private final double margin;

    private Certificate(DMatrixRMaj weights, double margin) {
        this.weights = weights;
        this.margin = margin;
    }

    /** Checks a candidate, scaled so that its largest weight is ±1; then, if it fails, without its smallest weights. */
    public static Optional<Certificate> verify(LinearSystem system, DMatrixRMaj candidate) {
        double largest = Linalg.maxAbs(candidate);
        if (!(largest > 0 && Double.isFinite(largest))) {
            return Optional.empty();
        }
        return DoubleStream.of(0, 1e-20, 1e-16, 1e-13, 1e-10)
                .mapToObj(floor -> {
                    DMatrixRMaj y = candidate.createLike();
                    Arrays.setAll(
                            y.data,
                            i -> Math.abs(candidate.data[i]) > floor * largest ? candidate.data[i] / largest : 0);
                    return new Certificate(y, provenMargin(system, y.data));
                })
                .filter(certificate -> certificate.margin > 0)
                .findFirst();
    }

    /** Returns a copy of y: a positive weight takes a row's upper bound, and a negative one its lower. */
    public DMatrixRMaj weights() {
        return weights.copy();
    }

    /** Returns by how much the two values of ⟨y, Ax⟩ are apart. */
    public double margin() {
        return margin;
    }

    /** Returns 0 unless the margin is beyond what rounding in the data could explain. */
    private static double provenMargin(LinearSystem system, double[] y) {
        BigDecimal margin = BigDecimal.ZERO;
        double terms = 0;
        for (int i = 0; i < y.length; i++) {
            double bound = y[i] == 0 ? 0 : y[i] > 0 ? system.rowBounds.upper(i) : system.rowBounds.lower(i);
            if (!Double.isFinite(bound)) {
                return 0;
            }
            margin = margin.subtract(product(y[i], bound));
            terms += Math.abs(y[i] * bound);
        }
        SparseMatrix columns = system.transpose;
        for (int j = 0; j < columns.rows(); j++) {
            BigDecimal sum = BigDecimal.ZERO;
            double magnitudes = 0;
            for (int k = columns.rowStarts()[j]; k < columns.rowStarts()[j + 1]; k++) {
                double weight = y[columns.columnIndices()[k]];
                sum = sum.add(product(weight, columns.values()[k]));
                magnitudes += Math.abs(weight * columns.values()[k]);
            }
            if (Math.abs(sum.doubleValue()) > CANCELLED * magnitudes) {
                double bound = sum.signum() > 0 ? system.box.lower(j) : system.box.upper(j);
                if (!Double.isFinite(bound)) {
                    return 0;
                }
                margin = margin.add(sum.multiply(new BigDecimal(bound)));
                terms += magnitudes * Math.abs(bound);
            }
        }
        return margin.doubleValue() > Misses.ROUNDING * terms ? margin.doubleValue() : 0;
    }

    private static BigDecimal product(double a, double b) {
        return a == 0 || b == 0 ? BigDecimal.ZERO : new BigDecimal(a).multiply(new BigDecimal(b));
    }
}
