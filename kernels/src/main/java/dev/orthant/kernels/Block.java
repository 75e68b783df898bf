package dev.orthant.kernels;

/**
 * A piece of a dense product, c = alpha a b + beta c, as windows on three arrays. The steps of a are free in both
 * directions, so the same kernels read a matrix and its transpose. A thread keeps one and moves its windows.
 */
final class Block {
    private static final double[] NONE = {};

    /** Where a tile leaves its sums, row by row. */
    final double[] sums = new double[Tile.ROWS * Tile.MOST_VECTORS * Layout.WIDE];

    int rows;
    int depth;
    int columns;
    double alpha;
    double beta;

    double[] a = NONE;
    int aStart;
    int aRowStep;
    int aDepthStep;

    double[] b = NONE;
    int bStart;
    int bStep;

    double[] c = NONE;
    int cStart;
    int cStep;

    Block size(int rows, int depth, int columns) {
        this.rows = rows;
        this.depth = depth;
        this.columns = columns;
        return this;
    }

    Block factors(double alpha, double beta) {
        this.alpha = alpha;
        this.beta = beta;
        return this;
    }

    Block left(double[] data, int start, int rowStep, int depthStep) {
        a = data;
        aStart = start;
        aRowStep = rowStep;
        aDepthStep = depthStep;
        return this;
    }

    Block right(double[] data, int start, int step) {
        b = data;
        bStart = start;
        bStep = step;
        return this;
    }

    Block output(double[] data, int start, int step) {
        c = data;
        cStart = start;
        cStep = step;
        return this;
    }

    /** Lets go of the operands, which may be large. */
    void release() {
        a = NONE;
        b = NONE;
        c = NONE;
    }
}
