package dev.orthant.benchmarks.kernels;

import dev.orthant.benchmarks.harness.Command;
import dev.orthant.benchmarks.harness.Figures;
import java.util.List;
import java.util.Locale;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.VerboseMode;

/** The kernels against NumPy and SciPy on OpenBLAS, and against the machine's measured limits, by the median time of a call. */
public final class KernelRace {
    private static final Case PEAK = new Case(Kernel.PEAK, 1000, 1000, 1024);
    private static final Case STREAM = new Case(Kernel.STREAM, 3000, 3000, 1);
    private static final List<Case> CASES = List.of(
            new Case(Kernel.PRODUCT, 3000, 3000, 1),
            new Case(Kernel.PRODUCT, 3000, 3000, 4),
            new Case(Kernel.PRODUCT, 3000, 3000, 12),
            new Case(Kernel.PRODUCT, 2000, 2000, 16),
            new Case(Kernel.PRODUCT, 3000, 3000, 32),
            new Case(Kernel.PRODUCT, 20_000, 32, 32),
            new Case(Kernel.GRAM, 20_000, 32, 32),
            new Case(Kernel.SPARSE, 40_000, 10, 8),
            new Case(Kernel.PRODUCT, 512, 512, 512),
            new Case(Kernel.PRODUCT, 1500, 1500, 1500),
            new Case(Kernel.LU, 1000, 1000, 1000));

    private record Case(Kernel kernel, int rows, int inner, int width) {
        String size() {
            return rows + "x" + inner + "x" + width;
        }

        String name() {
            return kernel.name().toLowerCase(Locale.ROOT);
        }

        double gigaflops(double milliseconds) {
            return 2e-6 * kernel.multiplyAdds(rows, inner, width) / milliseconds;
        }

        double gigabytes(double milliseconds) {
            return 1e-6 * kernel.bytes(rows, inner, width) / milliseconds;
        }
    }

    private KernelRace() {}

    public static void run() {
        double peak = PEAK.gigaflops(milliseconds(PEAK));
        double bandwidth = STREAM.gigabytes(milliseconds(STREAM));
        System.out.printf(Locale.ROOT, "Peak %.0f GFLOP/s, bandwidth %.0f GB/s%n%n", peak, bandwidth);
        Figures.header("Kernel", "Rows × inner × width", "ms", "Over the peer", "Of peak", "Of bandwidth");
        for (Case each : CASES) {
            double ours = milliseconds(each);
            Figures.row(
                    each.name(),
                    each.size().replace('x', '×'),
                    ours,
                    Command.peer("kernels", each.name(), each.rows, each.inner, each.width)
                            .map(peer -> Figures.ratio(1e3 * peer.number(0) / ours))
                            .orElse("not installed"),
                    Math.round(100 * each.gigaflops(ours) / peak) + "%",
                    Math.round(100 * each.gigabytes(ours) / bandwidth) + "%");
        }
    }

    private static double milliseconds(Case timed) {
        var options = new OptionsBuilder()
                .include(KernelBenchmark.class.getName())
                .param("kernel", timed.kernel.name())
                .param("size", timed.size())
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
