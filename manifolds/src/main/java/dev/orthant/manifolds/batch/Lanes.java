package dev.orthant.manifolds.batch;

import java.util.Arrays;

/**
 * Arithmetic on one entry of many matrices at once. Each loop is short and uses one index for all arrays, which is what the JIT
 * compiler needs to vectorise it.
 */
final class Lanes {
    private Lanes() {}

    /** Sets out to the sum of the first products x[k] y[k]. */
    static void dot(double[][] x, double[][] y, int count, double[] out) {
        Arrays.fill(out, 0);
        for (int k = 0; k + 1 < count; k += 2) {
            addProducts(x[k], y[k], x[k + 1], y[k + 1], out);
        }
        if (count % 2 == 1) {
            addProduct(x[count - 1], y[count - 1], out);
        }
    }

    /** Sets out to a combination of the first of x, with the factors that begin at a position. */
    static void combine(double[] factors, int from, double[][] x, int count, double[] out) {
        Arrays.fill(out, 0);
        int k = 0;
        for (; k + 2 < count; k += 3) {
            addMultiples(
                    factors[from + k], x[k], factors[from + k + 1], x[k + 1], factors[from + k + 2], x[k + 2], out);
        }
        for (; k < count; k++) {
            addMultiple(factors[from + k], x[k], out);
        }
    }

    static void addMultiple(double a, double[] x, double[] out) {
        for (int i = 0; i < out.length; i++) {
            out[i] += a * x[i];
        }
    }

    static void addProduct(double[] a, double[] x, double[] out) {
        for (int i = 0; i < out.length; i++) {
            out[i] += a[i] * x[i];
        }
    }

    static void addProducts(double[] a, double[] x, double[] b, double[] y, double[] out) {
        for (int i = 0; i < out.length; i++) {
            out[i] += a[i] * x[i] + b[i] * y[i];
        }
    }

    static void scale(double a, double[] x) {
        for (int i = 0; i < x.length; i++) {
            x[i] *= a;
        }
    }

    static void multiply(double[] a, double[] x, double[] out) {
        for (int i = 0; i < out.length; i++) {
            out[i] = a[i] * x[i];
        }
    }

    private static void addMultiples(double a, double[] x, double b, double[] y, double c, double[] z, double[] out) {
        for (int i = 0; i < out.length; i++) {
            out[i] += a * x[i] + b * y[i] + c * z[i];
        }
    }
}
