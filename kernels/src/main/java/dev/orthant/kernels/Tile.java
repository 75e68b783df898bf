package dev.orthant.kernels;

/**
 * The microkernel of dense products.
 *
 * <p>Law: each entry is a chain of fused multiply-adds from zero by rising depth, times alpha, to which beta times the
 * old entry is added by one more unless beta is 0. So all forms give the same bits.
 */
interface Tile extends Microkernel {
    /** The rows that are worked on at once. */
    int ROWS = 4;

    /** Their sums and operands fill the sixteen registers of AVX2. */
    int MOST_VECTORS = 3;

    int lanes();

    /** Returns the most columns of a strip. */
    int span();

    /** Computes these columns of a block, at least {@link #lanes} and at most {@link #span}. */
    void strip(Block block, int first, int width);

    /** Computes a block of at least {@link #lanes} columns. */
    default void multiply(Block block) {
        int first = 0;
        while (first < block.columns) {
            int width = Layout.nextStrip(block.columns - first, lanes(), span());
            strip(block, first, width);
            first += width;
        }
    }
}
