package dev.orthant.benchmarks.kernels;

import java.util.Arrays;
import java.util.concurrent.TimeUnit;
import java.util.function.DoubleSupplier;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** One kernel on operands of one size, under JMH. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.SampleTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Warmup(iterations = 2, time = 1)
@Measurement(iterations = 2, time = 1)
@Fork(1)
public class KernelBenchmark {
    /** The name of a {@link Kernel}. */
    @Param("PRODUCT")
    public String kernel = "";

    /** Rows, inner size and width. */
    @Param("3000x3000x12")
    public String size = "";

    private DoubleSupplier work = () -> 0;

    @Setup
    public void prepare() {
        int[] sizes =
                Arrays.stream(size.split("x", -1)).mapToInt(Integer::parseInt).toArray();
        work = Kernel.valueOf(kernel).prepare(sizes[0], sizes[1], sizes[2]);
    }

    @Benchmark
    public double call() {
        return work.getAsDouble();
    }
}
