package dev.orthant.manifolds.batch;

import dev.orthant.api.linalg.Dense;
import java.util.List;
import org.ejml.data.DMatrixRMaj;

/**
 * The logarithms of many small positive definite matrices, side by side in the lanes of the processor's vectors.
 *
 * <p>An eigensolver branches differently for each matrix. So each is made tridiagonal, and log(T/c) = ∫₀¹ (I − c(tT + (1 − t)c)⁻¹)/t dt
 * is summed by Gauss's rule, with as many nodes as the worst condition number needs to reach rounding.
 */
public final class BatchLogarithm {
    private static final int MOST_WIDTH = 128;

    /** The nodes grow with the fourth root of the condition number, and beyond this an eigensolver is as quick. */
    private static final double WORST_CONDITION = 1e5;

    /** The error is absolute, so a shorter logarithm has too few digits. */
    private static final double LEAST_LENGTH = 0.03;

    private final int n;
    private final SymmetricBatch reduced;
    private final TridiagonalBatch bands;
    private final SymmetricBatch logs;
    private final double[] centres;
    private final double[] squares;

    /** Makes room for an even share of this many matrices. */
    public BatchLogarithm(int n, int count) {
        int width = (count - 1) / ((count - 1) / MOST_WIDTH + 1) + 1;
        this.n = n;
        this.reduced = new SymmetricBatch(n, width);
        this.bands = new TridiagonalBatch(reduced, width);
        this.logs = new SymmetricBatch(n, width);
        this.centres = new double[width];
        this.squares = new double[width];
    }

    /** Tells whether this is quicker than an eigensolver. */
    public static boolean pays(int n, int count) {
        return n <= 64 && count >= 16;
    }

    /** Returns the most matrices that are taken at once. */
    public int width() {
        return centres.length;
    }

    /** Finds the logarithm of UᵀAU for each A, where U is upper triangular. */
    public void take(DMatrixRMaj upper, List<DMatrixRMaj> matrices) {
        for (int lane = 0; lane < width(); lane++) {
            reduced.load(lane, matrices.get(Math.min(lane, matrices.size() - 1)));
        }
        reduced.transform(Dense.transpose(upper));
        reduced.tridiagonalize(bands.beside);
        integrate(GaussRule.of(nodesFor(findCentres())));
        logs.squares(squares);
        logs.undo(reduced);
    }

    /** Tells whether a logarithm may be used. One that is not is short, or of a matrix that is extreme or not finite. */
    public boolean isAccurate(int lane) {
        return squares[lane] >= LEAST_LENGTH * LEAST_LENGTH;
    }

    /** Returns the Frobenius norm of a logarithm. */
    public double length(int lane) {
        return Math.sqrt(squares[lane]);
    }

    /** Adds a multiple of each logarithm whose factor is not 0. */
    public void addTo(double[] factors, DMatrixRMaj sum) {
        for (int i = 0; i < n; i++) {
            for (int j = 0; j <= i; j++) {
                double total = weighted(factors, logs.entries[i][j]);
                sum.data[i * n + j] += total;
                sum.data[j * n + i] += i == j ? 0 : total;
            }
        }
    }

    private static double weighted(double[] factors, double[] entries) {
        double total = 0;
        for (int lane = 0; lane < factors.length; lane++) {
            total += factors[lane] == 0 ? 0 : factors[lane] * entries[lane];
        }
        return total;
    }

    /** Sets the middle of each spectrum, and returns the worst condition number. An unfit matrix gives way to the identity. */
    private double findCentres() {
        bands.lowerBounds(centres);
        double worst = 2;
        for (int lane = 0; lane < width(); lane++) {
            double least = centres[lane];
            double greatest = bands.upperBound(lane);
            if (least > 1e-60 && greatest < 1e60 && greatest <= WORST_CONDITION * least) {
                worst = Math.max(worst, greatest / least);
                centres[lane] = Math.sqrt(least * greatest);
            } else {
                bands.reset(lane);
                centres[lane] = 1;
            }
        }
        return worst;
    }

    /** The error of m nodes is about 2π((r − 1)/(r + 1))^(2m + 1), where r is the fourth root of the condition number. */
    private static int nodesFor(double condition) {
        double root = Math.sqrt(Math.sqrt(condition));
        return (int) Math.ceil(18 / Math.log((root + 1) / (root - 1)));
    }

    private void integrate(GaussRule rule) {
        logs.zero();
        double constant = 0;
        for (int k = 0; k < rule.nodes.length; k++) {
            double t = rule.nodes[k];
            constant += rule.weights[k] / t;
            bands.addResolvent(-rule.weights[k] / (t * t), (1 - t) / t, centres, logs);
        }
        for (int lane = 0; lane < width(); lane++) {
            double diagonal = constant + Math.log(centres[lane]);
            for (int i = 0; i < n; i++) {
                logs.entries[i][i][lane] += diagonal;
            }
        }
    }
}
