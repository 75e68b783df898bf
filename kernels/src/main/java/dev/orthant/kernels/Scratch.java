package dev.orthant.kernels;

/** One thread's working space, which is kept between calls. Its size does not depend on the operands' longest side. */
final class Scratch {
    private static final ThreadLocal<Scratch> OF_THREAD = new ThreadLocal<>();

    final Block block = new Block();
    final double[] laneSums = new double[Lines.SUMS];
    private double[] copy = {};
    private double[] partials = {};

    private Scratch() {}

    static Scratch get() {
        Scratch scratch = OF_THREAD.get();
        if (scratch == null) {
            scratch = new Scratch();
            OF_THREAD.set(scratch);
        }
        return scratch;
    }

    /** Returns room for a chunk's copy of part of an operand. */
    double[] copy(int size) {
        if (copy.length < size) {
            copy = new double[size];
        }
        return copy;
    }

    /** Returns room in which the chunks of this thread's call leave their partial results. */
    double[] partials(int size) {
        if (partials.length < size) {
            partials = new double[size];
        }
        return partials;
    }
}
