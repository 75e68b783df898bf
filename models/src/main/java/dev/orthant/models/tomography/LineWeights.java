package dev.orthant.models.tomography;

import dev.orthant.api.InvalidInputException;
import dev.orthant.api.linalg.SparseMatrix;
import java.util.Arrays;
import java.util.List;

/** Joseph's line integrals through a square picture: in each row of pixels, a line interpolates between the two nearest. */
final class LineWeights {
    private final int side;
    private final int[] columns;
    private final double[] values;
    private int count;

    private LineWeights(int side, int room) {
        this.side = side;
        this.columns = new int[room];
        this.values = new double[room];
    }

    /** Returns a row for each line and a column for each pixel. */
    static SparseMatrix of(List<Ray.Line> lines, int side) {
        long room = 2L * side * lines.size();
        if (room > Integer.MAX_VALUE - 8 || 24 * room > Runtime.getRuntime().maxMemory()) {
            throw new InvalidInputException("this scan needs about " + ((24 * room) >> 20)
                    + " MB of memory; take fewer pixels or angles, or raise Java's heap with -Xmx");
        }
        LineWeights weights = new LineWeights(side, (int) room);
        int[] starts = new int[lines.size() + 1];
        for (int k = 0; k < lines.size(); k++) {
            weights.trace(lines.get(k));
            starts[k + 1] = weights.count;
        }
        return SparseMatrix.ofRows(
                side * side,
                starts,
                Arrays.copyOf(weights.columns, weights.count),
                Arrays.copyOf(weights.values, weights.count));
    }

    private void trace(Ray.Line line) {
        double centre = (side - 1) / 2.0;
        double length = 1 / Math.cos(line.radians());
        double sin = Math.sin(line.radians());
        for (int row = 0; row < side; row++) {
            double at = centre + (line.offset() - (centre - row) * sin) * length;
            int left = (int) Math.floor(at);
            add(row, left, (left + 1 - at) * length);
            add(row, left + 1, (at - left) * length);
        }
    }

    private void add(int row, int column, double weight) {
        if (column >= 0 && column < side && weight > 0) {
            columns[count] = row * side + column;
            values[count++] = weight;
        }
    }
}
