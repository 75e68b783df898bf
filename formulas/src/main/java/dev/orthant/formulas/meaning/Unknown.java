package dev.orthant.formulas.meaning;

import dev.orthant.api.Shape;
import java.util.Optional;

/** The evidence about the shape of one variable. Data outweighs indices, which only show how long it is at least. */
final class Unknown {
    final Outline outline = Outline.unknown();
    private int lastEntry;
    private int lastRow;
    private int lastColumn;
    private boolean usedWhole;
    private boolean openEnded;

    void noteWholeUse() {
        usedWhole = true;
    }

    /** Notes an index such as {@code 2:end}, after which the others say nothing about the length. */
    void noteOpenEnd() {
        openEnded = true;
    }

    void noteEntry(int entry) {
        lastEntry = Math.max(lastEntry, entry);
    }

    void noteRow(int row) {
        lastRow = Math.max(lastRow, row);
    }

    void noteColumn(int column) {
        lastColumn = Math.max(lastColumn, column);
    }

    Optional<Shape> shape() {
        int rows = outline.rows().isKnown() ? outline.rows().length() : openEnded ? 0 : lastRow;
        int columns = outline.columns().isKnown() ? outline.columns().length() : openEnded ? 0 : lastColumn;
        if (outline.rows().isTiedTo(outline.columns())) {
            rows = Math.max(rows, columns);
            columns = rows;
        }
        if (rows == 0 && columns <= 1 && !openEnded && lastEntry > (usedWhole ? 1 : 0)) {
            rows = lastEntry;
        }
        // One known side makes a vector, but a single column could have any length.
        if (rows == 0 && (columns <= 1 || lastColumn > 0)) {
            return Optional.empty();
        }
        if (columns == 0 && lastRow > 0) {
            return Optional.empty();
        }
        long entries = (long) Math.max(1, rows) * Math.max(1, columns);
        return entries > Integer.MAX_VALUE / 2
                ? Optional.empty()
                : Optional.of(Shape.of(Math.max(1, rows), Math.max(1, columns)));
    }
}
