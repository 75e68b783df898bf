package dev.orthant.kernels;

/** The microkernels that run along contiguous entries. All forms give the same bits. */
interface Lines extends Microkernel {
    /** The number of running sums in a dot product. It is the same for every vector width, and so are the results. */
    int SUMS = 16;

    /** Sets sums[j] to the fused sum of the products j, j + SUMS, …; the length is a positive multiple of SUMS. */
    void dot(double[] x, int xStart, double[] y, int yStart, int length, double[] sums);

    /** Multiplies four rows of a, {@code step} apart, with x. Each gets four of the sums; the length is a multiple of 4. */
    void dotRows(double[] a, int aStart, int step, double[] x, int xStart, int length, double[] sums);

    /** Sets a row of out to weight x + beta out, with the first product fused; the length is a multiple of 4. */
    void update(double weight, double[] x, int length, double beta, double[] out, int outStart);

    /** Adds four weighted rows of a, {@code step} apart, to out in order; the length is a multiple of 4. */
    void addRows(double[] weights, int first, double[] a, int aStart, int step, int length, double[] out, int outStart);
}
