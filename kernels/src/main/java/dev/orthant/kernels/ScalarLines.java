package dev.orthant.kernels;

/** The twin of {@link VectorLines} with one lane. */
final class ScalarLines implements Lines {
    @Override
    public void dot(double[] x, int xStart, double[] y, int yStart, int length, double[] sums) {
        for (int first = 0; first < SUMS; first += 4) {
            double sum0 = 0, sum1 = 0, sum2 = 0, sum3 = 0;
            for (int i = first; i < length; i += SUMS) {
                sum0 = Math.fma(x[xStart + i], y[yStart + i], sum0);
                sum1 = Math.fma(x[xStart + i + 1], y[yStart + i + 1], sum1);
                sum2 = Math.fma(x[xStart + i + 2], y[yStart + i + 2], sum2);
                sum3 = Math.fma(x[xStart + i + 3], y[yStart + i + 3], sum3);
            }
            sums[first] = sum0;
            sums[first + 1] = sum1;
            sums[first + 2] = sum2;
            sums[first + 3] = sum3;
        }
    }

    @Override
    public void dotRows(double[] a, int aStart, int step, double[] x, int xStart, int length, double[] sums) {
        for (int row = 0; row < 4; row++) {
            int start = aStart + row * step;
            double sum0 = 0, sum1 = 0, sum2 = 0, sum3 = 0;
            for (int i = 0; i < length; i += 4) {
                sum0 = Math.fma(x[xStart + i], a[start + i], sum0);
                sum1 = Math.fma(x[xStart + i + 1], a[start + i + 1], sum1);
                sum2 = Math.fma(x[xStart + i + 2], a[start + i + 2], sum2);
                sum3 = Math.fma(x[xStart + i + 3], a[start + i + 3], sum3);
            }
            sums[4 * row] = sum0;
            sums[4 * row + 1] = sum1;
            sums[4 * row + 2] = sum2;
            sums[4 * row + 3] = sum3;
        }
    }

    @Override
    public void addRows(
            double[] weights, int first, double[] a, int aStart, int step, int length, double[] out, int outStart) {
        double weight0 = weights[first];
        double weight1 = weights[first + 1];
        double weight2 = weights[first + 2];
        double weight3 = weights[first + 3];
        for (int i = 0; i < length; i++) {
            int at = aStart + i;
            double sum = Math.fma(weight0, a[at], out[outStart + i]);
            sum = Math.fma(weight1, a[at + step], sum);
            sum = Math.fma(weight2, a[at + 2 * step], sum);
            out[outStart + i] = Math.fma(weight3, a[at + 3 * step], sum);
        }
    }

    @Override
    public void update(double weight, double[] x, int length, double beta, double[] out, int outStart) {
        for (int i = 0; i < length; i++) {
            out[outStart + i] = Math.fma(weight, x[i], beta * out[outStart + i]);
        }
    }
}
