package dev.orthant.kernels;

/**
 * The microkernel of sparse products.
 *
 * <p>Law: each entry is a chain of fused multiply-adds from zero along the row, times alpha, to which gamma y and then
 * beta out are added by one more each, unless their factor is 0. So all forms give the same bits.
 */
interface SparseRows extends Microkernel {
    /** The operands of out = alpha a x + gamma y + beta out, with a in compressed rows and blocks of this width. */
    @SuppressWarnings("ArrayRecordComponent") // Borrowed for one call, and never compared.
    record Operands(
            double alpha,
            int[] starts,
            int[] columns,
            double[] values,
            double[] x,
            double gamma,
            double[] y,
            double beta,
            double[] out,
            int width) {
        /** Returns throwaway operands with these rows, and this factor for both gamma and beta. */
        static Operands zeros(int[] starts, int width, double factor) {
            int entries = starts[starts.length - 1];
            double[] x = new double[starts.length * width];
            return new Operands(
                    1, starts, new int[entries], new double[entries], x, factor, x, factor, x.clone(), width);
        }
    }

    /** Computes some rows, of blocks whose width suits this form's layout. */
    void multiply(Operands operands, int from, int to);
}
