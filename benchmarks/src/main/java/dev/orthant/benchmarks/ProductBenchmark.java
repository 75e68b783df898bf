package dev.orthant.benchmarks;

import dev.orthant.api.linalg.Linalg;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.concurrent.TimeUnit;
import java.util.random.RandomGenerator;
import org.ejml.data.DMatrixRMaj;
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

/** A dense matrix times a block, under JMH. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.SampleTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Warmup(iterations = 2, time = 1)
@Measurement(iterations = 3, time = 1)
@Fork(1)
public class ProductBenchmark {
    /** Rows, inner size and width. */
    @Param("3000x3000x12")
    public String size = "";

    private final DMatrixRMaj a = new DMatrixRMaj(1, 1);
    private final DMatrixRMaj b = new DMatrixRMaj(1, 1);
    private final DMatrixRMaj out = new DMatrixRMaj(1, 1);

    @Setup
    public void fill() {
        int[] sizes =
                Arrays.stream(size.split("x", -1)).mapToInt(Integer::parseInt).toArray();
        a.reshape(sizes[0], sizes[1]);
        b.reshape(sizes[1], sizes[2]);
        out.reshape(sizes[0], sizes[2]);
        RandomGenerator random = new SplittableRandom(1);
        Linalg.gaussian(random, a);
        Linalg.gaussian(random, b);
    }

    @Benchmark
    public DMatrixRMaj multiply() {
        Linalg.multiply(a, b, out);
        return out;
    }
}
