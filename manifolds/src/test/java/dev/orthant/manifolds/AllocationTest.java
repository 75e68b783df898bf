package dev.orthant.manifolds;

import static org.assertj.core.api.Assertions.assertThat;

import dev.orthant.api.manifold.Geodesics;
import dev.orthant.api.manifold.Manifold;
import dev.orthant.api.manifold.Retraction;
import dev.orthant.api.manifold.TangentSpace;
import java.lang.management.ManagementFactory;
import java.util.stream.Stream;
import org.ejml.data.DMatrixRMaj;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Work at a point allocates nothing that grows with n. Bytes are counted, not timed, so the outcome is repeatable. */
class AllocationTest {
    private static final int N = 40_000;

    static Stream<Manifold> manifolds() {
        return Stream.of(
                new Euclidean(N),
                new Sphere(N),
                new Stiefel(N, 8),
                new Grassmann(N, 8),
                Product.of("axis", new Sphere(N), "plane", new Grassmann(N, 2)));
    }

    @ParameterizedTest
    @MethodSource("manifolds")
    void aRoundOfWorkAllocatesLessThanHalfAColumn(Manifold manifold) {
        DMatrixRMaj x = Samples.point(manifold, 1);
        DMatrixRMaj y = Samples.point(manifold, 2);
        TangentSpace at = manifold.at(x);
        DMatrixRMaj v = Samples.tangent(at, 3);
        DMatrixRMaj out = x.createLike();
        Runnable round = () -> {
            at.moveTo(x);
            at.gradient(y, out);
            at.hessian(y).convert(v, out, out);
            at.transport(at, v, out);
            manifold.as(Geodesics.class).ifPresent(geodesics -> geodesics.log(at, y, out));
            for (Retraction retraction : Samples.retractions()) {
                for (double t : new double[] {1e-4, 1, 1e3}) {
                    manifold.adopt(retraction).ifPresent(adopted -> adopted.retract(at, v, t, out));
                }
            }
        };
        round.run();
        var threads = (com.sun.management.ThreadMXBean) ManagementFactory.getThreadMXBean();
        long before = threads.getCurrentThreadAllocatedBytes();
        round.run();
        assertThat(threads.getCurrentThreadAllocatedBytes() - before).isLessThan((long) N * Double.BYTES / 2);
        assertThat(Samples.defect(manifold, out)).isLessThan(1e-12);
    }
}
