package dev.orthant.benchmarks;

import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.VerboseMode;

/** {@link ProductBenchmark} against NumPy, by the median time of a product. */
final class ProductRace {
    private static final int[][] SIZES = {
        {3000, 3000, 1},
        {3000, 3000, 4},
        {3000, 3000, 12},
        {2000, 2000, 16},
        {3000, 3000, 32},
        {20000, 32, 32},
        {512, 512, 512}
    };

    private ProductRace() {}

    static void run() {
        Figures.header("product", "Orthant, ms", "NumPy, ms", "× NumPy", "GFLOP/s");
        for (int[] size : SIZES) {
            double ours = milliseconds(size[0] + "x" + size[1] + "x" + size[2]);
            double numpy =
                    1e3 * Command.peer("product", size[0], size[1], size[2]).number(0);
            Figures.row(
                    size[0] + "×" + size[1] + " by " + size[1] + "×" + size[2],
                    ours,
                    numpy,
                    numpy / ours,
                    2e-6 * size[0] * size[1] * size[2] / ours);
        }
    }

    private static double milliseconds(String size) {
        var options = new OptionsBuilder()
                .include(ProductBenchmark.class.getName())
                .param("size", size)
                .verbosity(VerboseMode.SILENT)
                .shouldFailOnError(true)
                .build();
        try {
            return new Runner(options)
                    .runSingle()
                    .getPrimaryResult()
                    .getStatistics()
                    .getPercentile(50);
        } catch (RunnerException e) {
            throw new IllegalStateException(e);
        }
    }
}
