package dev.orthant.spark;

import java.util.Arrays;

/** Collects rows until they fill a block. It keeps the entries that are not 0, and packs them densely if most are. */
final class BlockBuffer {
    /** Such a block stays in a core's cache between two products, and under half of the collector's smallest region. */
    private static final int USUAL_ENTRIES = 60_000;

    /** Each block adds a whole vector to the sums, so wide rows need larger blocks. */
    private static final int ENTRIES_PER_COLUMN = 128;

    private static final int MOST_ENTRIES = 1 << 22;
    private static final int MOST_ROWS = 1 << 15;

    private final int width;
    private final int fullEntries;
    private final int[] rowStarts = new int[MOST_ROWS + 1];
    private final double[][] sides;
    private int[] indices = new int[1024];
    private double[] values = new double[1024];
    private int rows;
    private int entries;

    BlockBuffer(int width, int sideCount) {
        this.width = width;
        this.fullEntries = (int) Math.min(MOST_ENTRIES, Math.max(USUAL_ENTRIES, (long) ENTRIES_PER_COLUMN * width));
        this.sides = new double[sideCount][MOST_ROWS];
    }

    void add(int column, double value) {
        if (value == 0) {
            return;
        }
        if (entries == values.length) {
            indices = Arrays.copyOf(indices, 2 * entries);
            values = Arrays.copyOf(values, 2 * entries);
        }
        indices[entries] = column;
        values[entries++] = value;
    }

    void setSide(int side, double value) {
        sides[side][rows] = value;
    }

    void endRow() {
        rowStarts[++rows] = entries;
    }

    boolean isFull() {
        return rows == MOST_ROWS || entries >= fullEntries;
    }

    /** Returns the rows that were ended, and becomes empty. */
    PackedBlock take() {
        int kept = rowStarts[rows];
        double[][] keptSides = new double[sides.length][];
        Arrays.setAll(keptSides, side -> Arrays.copyOf(sides[side], rows));
        PackedBlock block = 2L * kept > (long) rows * width
                ? PackedBlock.dense(rows, width, spread(), keptSides)
                : PackedBlock.sparse(
                        width,
                        Arrays.copyOf(rowStarts, rows + 1),
                        Arrays.copyOf(indices, kept),
                        Arrays.copyOf(values, kept),
                        keptSides);
        rows = 0;
        entries = 0;
        return block;
    }

    private double[] spread() {
        double[] dense = new double[rows * width];
        for (int i = 0; i < rows; i++) {
            for (int k = rowStarts[i]; k < rowStarts[i + 1]; k++) {
                dense[i * width + indices[k]] = values[k];
            }
        }
        return dense;
    }
}
