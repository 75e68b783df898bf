package dev.orthant.models.pose;

/** What {@link Frames} does with 3×3 blocks, written out, since loops of three steps cost more than their work. */
final class Blocks3 {
    private Blocks3() {}

    /** Writes the symmetric part of abᵀ. */
    static void symmetricProduct(double[] a, double[] b, int at, double[] out, int to) {
        double first = (dot(a, at, b, at + 3) + dot(a, at + 3, b, at)) / 2;
        double second = (dot(a, at, b, at + 6) + dot(a, at + 6, b, at)) / 2;
        double third = (dot(a, at + 3, b, at + 6) + dot(a, at + 6, b, at + 3)) / 2;
        out[to] = dot(a, at, b, at);
        out[to + 1] = first;
        out[to + 2] = second;
        out[to + 3] = first;
        out[to + 4] = dot(a, at + 3, b, at + 3);
        out[to + 5] = third;
        out[to + 6] = second;
        out[to + 7] = third;
        out[to + 8] = dot(a, at + 6, b, at + 6);
    }

    /** Takes a multiple of ab from out. */
    static void subtract(double factor, double[] a, int aAt, double[] b, int at, double[] out, int to) {
        for (int i = 0; i < 9; i += 3) {
            double x = factor * a[aAt + i];
            double y = factor * a[aAt + i + 1];
            double z = factor * a[aAt + i + 2];
            out[to + i] -= x * b[at] + y * b[at + 3] + z * b[at + 6];
            out[to + i + 1] -= x * b[at + 1] + y * b[at + 4] + z * b[at + 7];
            out[to + i + 2] -= x * b[at + 2] + y * b[at + 5] + z * b[at + 8];
        }
    }

    private static double dot(double[] a, int aAt, double[] b, int bAt) {
        return a[aAt] * b[bAt] + a[aAt + 1] * b[bAt + 1] + a[aAt + 2] * b[bAt + 2];
    }
}
