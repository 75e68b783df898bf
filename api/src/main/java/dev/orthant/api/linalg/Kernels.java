package dev.orthant.api.linalg;

import org.ejml.data.DMatrixRMaj;

/**
 * The service behind {@link Linalg} for large operands. Shapes are checked before a call arrives here. A provider
 * that cannot serve this machine throws from its constructor, and plain loops serve instead.
 *
 * <p>Laws: a result depends on the operands alone, never on the number of threads or on what has been compiled so far.
 * Where {@code beta} is 0 the old output is not read, so it may hold NaN. A call allocates nothing that grows with the
 * longest side of its operands, once a call of that size has been made.
 */
public interface Kernels {
    /** Returns a few words for people, such as the vector width. */
    String description();

    /** Runs the likeliest kernels on throwaway data until they are compiled, or the thread is interrupted. */
    default void warmUp() {}

    /** Returns the sum of the entries' products. */
    double dot(DMatrixRMaj x, DMatrixRMaj y);

    /** Sets out = a x + b y; out may be an input. */
    void combine(double a, DMatrixRMaj x, double b, DMatrixRMaj y, DMatrixRMaj out);

    /** Sets out = a x + b y + c z; out may be an input. */
    void combine(double a, DMatrixRMaj x, double b, DMatrixRMaj y, double c, DMatrixRMaj z, DMatrixRMaj out);

    /** Sets out = alpha a b + beta out; out may be a, when b is square. */
    void multiply(double alpha, DMatrixRMaj a, DMatrixRMaj b, double beta, DMatrixRMaj out);

    /** Adds alpha a b to out, which overlaps neither. This default works on copies. */
    default void addProduct(double alpha, Window a, Window b, Window out) {
        DMatrixRMaj sum = out.copy();
        multiply(alpha, a.copy(), b.copy(), 1, sum);
        out.setTo(sum);
    }

    /** Sets out = a x, for a symmetric a and one column x. It need read only half of a. */
    default void multiplySymmetric(DMatrixRMaj a, DMatrixRMaj x, DMatrixRMaj out) {
        multiply(1, a, x, 0, out);
    }

    /** Sets out = alpha aᵀ b + beta out. */
    void multiplyTransA(double alpha, DMatrixRMaj a, DMatrixRMaj b, double beta, DMatrixRMaj out);

    /** Sets out = alpha a bᵀ + beta out. */
    void multiplyTransB(double alpha, DMatrixRMaj a, DMatrixRMaj b, double beta, DMatrixRMaj out);

    /** Sets out = alpha a x + gamma y + beta out; y is not read where gamma is 0. */
    void multiply(
            double alpha, SparseMatrix a, DMatrixRMaj x, double gamma, DMatrixRMaj y, double beta, DMatrixRMaj out);
}
