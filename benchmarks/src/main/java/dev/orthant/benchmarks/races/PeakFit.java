package dev.orthant.benchmarks.races;

import dev.orthant.api.Shape;
import dev.orthant.api.function.Differentiable;
import dev.orthant.api.function.Linearization;
import dev.orthant.api.function.Operator;
import dev.orthant.api.linalg.Dense;
import dev.orthant.api.linalg.Linalg;
import dev.orthant.api.minimize.LeastSquares;
import dev.orthant.manifolds.Euclidean;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.NormOps_DDRM;
import org.hipparchus.linear.Array2DRowRealMatrix;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.optim.nonlinear.vector.leastsquares.LeastSquaresBuilder;
import org.hipparchus.optim.nonlinear.vector.leastsquares.LevenbergMarquardtOptimizer;
import org.hipparchus.util.Pair;

/**
 * Fitting ten Gaussian peaks to 20,000 noisy samples, by Levenberg and Marquardt's method. Both sides call the same residuals and
 * Jacobian. The error is the norm of the gradient.
 */
final class PeakFit extends Race {
    private static final int SAMPLES = 20_000;
    private static final int PEAKS = 10;
    private static final int SIZE = 3 * PEAKS;

    PeakFit() {
        super("peaks", 1, 1e-4);
    }

    @Override
    List<Entrant> entrants() {
        return List.of(
                Entrant.ours("levenberg-marquardt"),
                Entrant.baseline(Entrant.Library.HIPPARCHUS, "levenberg-marquardt"));
    }

    /** A peak has a height, a place and a width. */
    @Override
    void generate() {
        DMatrixRMaj start = Dense.entries(SIZE, 1, (k, j) -> k % 3 == 0 ? 1 : k % 3 == 1 ? (k + 0.5) / 3 : 0.3);
        DMatrixRMaj truth = Dense.plus(start, 0.05, Samples.gaussian(SIZE, 1, 1));
        DMatrixRMaj noise = Dense.times(0.01, Samples.gaussian(SAMPLES, 1, 2));
        folder.save("heights", new Peaks(truth.data, noise.data).residuals);
        folder.save("start", start);
    }

    @Override
    Supplier<Answer> prepare(Entrant entrant) {
        double[] heights = folder.load("heights").data;
        if (entrant.library() == Entrant.Library.HIPPARCHUS) {
            double[] start = folder.load("start").data;
            return () -> withHipparchus(heights, start);
        }
        return solving(() -> LeastSquares.of(new Euclidean(SIZE), new Residuals(heights)), entrant);
    }

    private Answer withHipparchus(double[] heights, double[] start) {
        var optimum = new LevenbergMarquardtOptimizer()
                .optimize(new LeastSquaresBuilder()
                        .model(x -> {
                            Peaks at = new Peaks(x.toArray(), heights);
                            double[][] rows = new double[SAMPLES][];
                            Arrays.setAll(rows, i -> Arrays.copyOfRange(at.slopes.data, i * SIZE, (i + 1) * SIZE));
                            return new Pair<>(
                                    new ArrayRealVector(at.residuals.data, false),
                                    new Array2DRowRealMatrix(rows, false));
                        })
                        .target(new double[SAMPLES])
                        .start(start)
                        .maxEvaluations(1000)
                        .maxIterations(1000)
                        .build());
        return new Answer(Linalg.vector(optimum.getPoint().toArray()), optimum.getIterations());
    }

    @Override
    Quality measure(DMatrixRMaj x) {
        Peaks at = new Peaks(x.data, folder.load("heights").data);
        return new Quality(
                Math.pow(NormOps_DDRM.normF(at.residuals), 2),
                2 * NormOps_DDRM.normF(CommonOps_DDRM.multTransA(at.slopes, at.residuals, null)));
    }

    private static final class Residuals implements Operator, Differentiable {
        private final double[] heights;

        Residuals(double[] heights) {
            this.heights = heights;
        }

        @Override
        public Shape outputShape(Shape input) {
            return Shape.of(SAMPLES, 1);
        }

        @Override
        public void apply(DMatrixRMaj x, DMatrixRMaj out) {
            linearize(x).value(out);
        }

        @Override
        public Linearization linearize(DMatrixRMaj x) {
            return new Peaks(x.data, heights);
        }
    }

    private static final class Peaks implements Linearization {
        final DMatrixRMaj residuals = new DMatrixRMaj(SAMPLES, 1);
        final DMatrixRMaj slopes = new DMatrixRMaj(SAMPLES, SIZE);

        Peaks(double[] x, double[] heights) {
            for (int i = 0; i < SAMPLES; i++) {
                residuals.data[i] = -heights[i];
                for (int k = 0; k < SIZE; k += 3) {
                    double z = ((double) PEAKS * i / SAMPLES - x[k + 1]) / x[k + 2];
                    double bell = Math.exp(-z * z / 2);
                    residuals.data[i] += x[k] * bell;
                    slopes.data[i * SIZE + k] = bell;
                    slopes.data[i * SIZE + k + 1] = x[k] * bell * z / x[k + 2];
                    slopes.data[i * SIZE + k + 2] = z * slopes.data[i * SIZE + k + 1];
                }
            }
        }

        @Override
        public void value(DMatrixRMaj out) {
            out.setTo(residuals);
        }

        @Override
        public void apply(DMatrixRMaj u, DMatrixRMaj out) {
            Linalg.multiply(slopes, u, out);
        }

        @Override
        public void adjoint(DMatrixRMaj w, DMatrixRMaj out) {
            Linalg.multiplyTransA(slopes, w, out);
        }

        @Override
        public void jacobian(DMatrixRMaj out) {
            out.setTo(slopes);
        }
    }
}
