package dev.orthant.kernels;

/** Finds out whether {@link Math#fma} is an instruction; where it is not, the JDK computes it in decimal arithmetic. */
final class FusedMultiplyAdd {
    /** Far above a call in the interpreter, and far below exact sums of a thousand digits. */
    private static final long SLOW_NANOS = 2_000;

    private static final int TRIALS = 8;
    private static final int CALLS = 4;

    private FusedMultiplyAdd() {}

    /** Times a few calls, since asking the JVM would load its management classes. One quick trial settles it. */
    static boolean inHardware() {
        double sum = Double.MAX_VALUE / 3;
        for (int trial = 0; trial < TRIALS; trial++) {
            long start = System.nanoTime();
            for (int i = 0; i < CALLS; i++) {
                sum = Math.fma(1e-150, 1e-150, sum);
            }
            if (System.nanoTime() - start < CALLS * SLOW_NANOS) {
                return sum > 0;
            }
        }
        return false;
    }
}
