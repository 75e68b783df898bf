/** Vectorised, threaded linear algebra, which {@code Linalg} finds as a service. */
@org.jspecify.annotations.NullMarked
module dev.orthant.kernels {
    requires dev.orthant.api;
    requires jdk.incubator.vector;

    provides dev.orthant.api.linalg.Kernels with
            dev.orthant.kernels.VectorKernels;
}
