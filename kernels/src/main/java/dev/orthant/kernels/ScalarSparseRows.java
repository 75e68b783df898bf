package dev.orthant.kernels;

import dev.orthant.kernels.SparseRows.Operands;

/** The twin of {@link VectorSparseRows}. It also serves blocks too narrow for any vector. */
final class ScalarSparseRows implements SparseRows {
    @Override
    public void multiply(Operands operands, int from, int to) {
        int column = 0;
        for (; column + 4 <= operands.width(); column += 4) {
            fourColumns(operands, from, to, column);
        }
        if (column + 3 == operands.width()) {
            threeColumns(operands, from, to, column);
            return;
        }
        for (; column < operands.width(); column++) {
            oneColumn(operands, from, to, column);
        }
    }

    /** The width of rotations in space. */
    private static void threeColumns(Operands operands, int from, int to, int column) {
        int[] starts = operands.starts();
        int[] columns = operands.columns();
        double[] values = operands.values();
        double[] x = operands.x();
        int width = operands.width();
        int k = starts[from];
        for (int row = from; row < to; row++) {
            double sum0 = 0, sum1 = 0, sum2 = 0;
            for (int end = starts[row + 1]; k < end; k++) {
                double value = values[k];
                int at = columns[k] * width + column;
                sum0 = Math.fma(value, x[at], sum0);
                sum1 = Math.fma(value, x[at + 1], sum1);
                sum2 = Math.fma(value, x[at + 2], sum2);
            }
            int at = row * width + column;
            store(operands, at, sum0);
            store(operands, at + 1, sum1);
            store(operands, at + 2, sum2);
        }
    }

    private static void fourColumns(Operands operands, int from, int to, int column) {
        int[] starts = operands.starts();
        int[] columns = operands.columns();
        double[] values = operands.values();
        double[] x = operands.x();
        int width = operands.width();
        int k = starts[from];
        for (int row = from; row < to; row++) {
            double sum0 = 0, sum1 = 0, sum2 = 0, sum3 = 0;
            for (int end = starts[row + 1]; k < end; k++) {
                double value = values[k];
                int at = columns[k] * width + column;
                sum0 = Math.fma(value, x[at], sum0);
                sum1 = Math.fma(value, x[at + 1], sum1);
                sum2 = Math.fma(value, x[at + 2], sum2);
                sum3 = Math.fma(value, x[at + 3], sum3);
            }
            int at = row * width + column;
            store(operands, at, sum0);
            store(operands, at + 1, sum1);
            store(operands, at + 2, sum2);
            store(operands, at + 3, sum3);
        }
    }

    private static void oneColumn(Operands operands, int from, int to, int column) {
        int[] starts = operands.starts();
        int[] columns = operands.columns();
        double[] values = operands.values();
        double[] x = operands.x();
        int width = operands.width();
        int k = starts[from];
        for (int row = from; row < to; row++) {
            double sum = 0;
            for (int end = starts[row + 1]; k < end; k++) {
                sum = Math.fma(values[k], x[columns[k] * width + column], sum);
            }
            store(operands, row * width + column, sum);
        }
    }

    private static void store(Operands operands, int at, double sum) {
        double result = operands.alpha() * sum;
        if (operands.gamma() != 0) {
            result = Math.fma(operands.gamma(), operands.y()[at], result);
        }
        if (operands.beta() != 0) {
            result = Math.fma(operands.beta(), operands.out()[at], result);
        }
        operands.out()[at] = result;
    }
}
