package dev.orthant.kernels;

import static dev.orthant.kernels.Fixtures.dense;
import static dev.orthant.kernels.Fixtures.sparse;
import static org.assertj.core.api.Assertions.assertThat;

import com.sun.management.ThreadMXBean;
import dev.orthant.api.linalg.Parallel;
import dev.orthant.api.linalg.SparseMatrix;
import java.lang.management.ManagementFactory;
import java.util.Random;
import org.ejml.data.DMatrixRMaj;
import org.junit.jupiter.api.Test;

class WarmUpTest {
    private static final ThreadMXBean THREADS = (ThreadMXBean) ManagementFactory.getThreadMXBean();

    /** A kernel that the compiler cannot keep in registers is never adopted, or allocates megabytes here. */
    @Test
    void vectorFormsTakeOverAndAllocateNoVectors() {
        VectorKernels kernels = new VectorKernels(Layout.WIDE);
        for (Tiered<?> form : kernels.forms()) {
            Object scalar = form.forWork(0);
            form.warmUp();
            assertThat(form.forWork(0)).isNotSameAs(scalar);
        }
        Random random = new Random(5);
        SparseMatrix a = SparseMatrix.of(sparse(random, 3001, 50));
        for (int width : new int[] {4, 6, 8, 12, 16, 24}) {
            DMatrixRMaj x = dense(random, a.columns(), width);
            DMatrixRMaj y = dense(random, a.rows(), width);
            DMatrixRMaj z = dense(random, a.rows(), width);
            DMatrixRMaj small = dense(random, width, width);
            Runnable iteration = () -> {
                kernels.multiply(1, a, x, 0.5, y, 0.5, z);
                kernels.multiplyTransA(1e-3, y, z, 0, small);
                kernels.multiply(1, z, small, 0.5, z);
                kernels.combine(1, y, 1 / kernels.dot(z, z), z, z);
            };
            long least = Long.MAX_VALUE;
            for (int attempt = 0; attempt < 200 && least >= 4096; attempt++) {
                least = Parallel.withThreads(1, () -> bytesAllocatedBy(iteration));
            }
            assertThat(least).as("bytes at width %d", width).isLessThan(4096);
        }
    }

    @Test
    void anInterruptEndsTheWarmUpAndLeavesTheScalarForm() {
        Tiered<?> form = new VectorKernels(Layout.WIDE).forms().get(0);
        Object scalar = form.forWork(0);
        Thread.currentThread().interrupt();
        form.warmUp();
        assertThat(Thread.interrupted()).isTrue();
        assertThat(form.forWork(0)).isSameAs(scalar);
    }

    private static long bytesAllocatedBy(Runnable work) {
        long before = THREADS.getCurrentThreadAllocatedBytes();
        work.run();
        return THREADS.getCurrentThreadAllocatedBytes() - before;
    }
}
