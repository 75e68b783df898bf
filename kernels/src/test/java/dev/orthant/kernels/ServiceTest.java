package dev.orthant.kernels;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.sun.management.HotSpotDiagnosticMXBean;
import dev.orthant.api.linalg.Linalg;
import java.lang.management.ManagementFactory;
import java.util.Random;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.junit.jupiter.api.Test;

/** The build runs this three times: as it is, without fused multiply-add, and without the Vector API. */
class ServiceTest {
    @Test
    void theBestKernelsThatThisJvmCanRunAreChosen() {
        boolean fma = Boolean.parseBoolean(ManagementFactory.getPlatformMXBean(HotSpotDiagnosticMXBean.class)
                .getVMOption("UseFMA")
                .getValue());
        boolean vectors = ModuleLayer.boot().findModule("jdk.incubator.vector").isPresent();
        assertThat(Linalg.description()).startsWith(!fma ? "plain" : vectors ? "SIMD" : "scalar");
    }

    @Test
    void productsStayTheSameWhileKernelsWarmUp() {
        Random random = new Random(4);
        DMatrixRMaj a = new DMatrixRMaj(200, 300);
        DMatrixRMaj b = new DMatrixRMaj(300, 12);
        Linalg.gaussian(random, a);
        Linalg.gaussian(random, b);
        DMatrixRMaj first = new DMatrixRMaj(200, 12);
        Linalg.multiply(a, b, first);
        assertThat(first.data).containsExactly(CommonOps_DDRM.mult(a, b, null).data, within(1e-11));
        Linalg.warmUp();
        DMatrixRMaj later = first.createLike();
        for (int i = 0; i < 300; i++) {
            Linalg.multiply(a, b, later);
            assertThat(later.data).isEqualTo(first.data);
        }
    }
}
