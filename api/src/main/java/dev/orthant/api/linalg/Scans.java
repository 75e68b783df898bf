package dev.orthant.api.linalg;

/** Passes over one array that the JIT compiler vectorises by itself, shared among threads where the array is long. */
final class Scans {
    private static final int LEAST_CHUNK = 1 << 14;
    private static final int MOST_CHUNKS = 64;

    private Scans() {}

    static double maxAbs(double[] x, int size) {
        int chunks = chunks(size);
        if (chunks < 2) {
            return maxAbs(x, 0, size);
        }
        double[] partials = new double[chunks];
        Parallel.forEach(chunks, i -> partials[i] = maxAbs(x, start(i, size), start(i + 1, size)));
        return maxAbs(partials, 0, chunks);
    }

    static void scale(double a, double[] x, double[] out, int size) {
        int chunks = chunks(size);
        if (chunks < 2) {
            scale(a, x, out, 0, size);
        } else {
            Parallel.forEach(chunks, i -> scale(a, x, out, start(i, size), start(i + 1, size)));
        }
    }

    private static double maxAbs(double[] x, int from, int to) {
        double largest = 0;
        for (int i = from; i < to; i++) {
            largest = Math.max(largest, Math.abs(x[i]));
        }
        return largest;
    }

    private static void scale(double a, double[] x, double[] out, int from, int to) {
        for (int i = from; i < to; i++) {
            out[i] = a * x[i];
        }
    }

    private static int chunks(int size) {
        return Math.min(MOST_CHUNKS, size / LEAST_CHUNK);
    }

    private static int start(int chunk, int size) {
        return (int) ((long) size * chunk / chunks(size));
    }
}
