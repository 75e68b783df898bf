package dev.orthant.app.output;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import java.util.function.IntFunction;
import org.ejml.data.DMatrix;
import org.jspecify.annotations.Nullable;

/** Lays out any value in a few lines, and says so where it leaves something out. */
final class Abridged {
    private static final int DIGITS = 10;
    private static final int MATRIX_DIGITS = 8;
    private static final int MOST_ENTRIES = 12;
    private static final int MOST_ROWS = 10;
    private static final int MOST_COLUMNS = 6;
    private static final int GAP = -1;

    private Abridged() {}

    static List<String> lines(@Nullable Object value) {
        if (value instanceof DMatrix matrix) {
            return matrix.getNumCols() == 1
                    ? List.of(list(matrix.getNumRows(), row -> matrix.get(row, 0)))
                    : matrix(matrix);
        }
        if (value instanceof Map<?, ?> map) {
            Grid grid = new Grid();
            for (Map.Entry<?, ?> entry : map.entrySet()) {
                grid.add(String.valueOf(entry.getKey()), lines(entry.getValue()));
            }
            return grid.lines();
        }
        if (value instanceof Collection<?> collection) {
            List<?> items = new ArrayList<>(collection);
            if (items.isEmpty() || !isCompound(items.get(0))) {
                return List.of(list(items.size(), items::get));
            }
            List<String> lines = new ArrayList<>(rows(items.subList(0, Math.min(items.size(), MOST_ROWS))));
            if (items.size() > MOST_ROWS) {
                lines.add("... and " + (items.size() - MOST_ROWS) + " more");
            }
            return lines;
        }
        return List.of(cell(value));
    }

    static String cell(@Nullable Object value) {
        if (value instanceof Number number && !Numerals.isWhole(number)) {
            return Numerals.of(number.doubleValue(), DIGITS);
        }
        return value == null ? "" : isCompound(value) ? String.join("; ", lines(value)) : value.toString();
    }

    private static boolean isCompound(@Nullable Object value) {
        return value instanceof Map || value instanceof Collection || value instanceof DMatrix;
    }

    private static String list(int size, IntFunction<?> entry) {
        StringJoiner list = new StringJoiner(", ", "[", size > MOST_ENTRIES ? "] (" + size + " entries)" : "]");
        for (int index : shown(size, MOST_ENTRIES)) {
            list.add(index == GAP ? "..." : cell(entry.apply(index)));
        }
        return list.toString();
    }

    private static List<String> matrix(DMatrix matrix) {
        Grid grid = new Grid();
        for (int row : shown(matrix.getNumRows(), MOST_ROWS)) {
            List<String> cells = new ArrayList<>();
            for (int column : shown(matrix.getNumCols(), MOST_COLUMNS)) {
                grid.alignRight(cells.size());
                cells.add(row == GAP || column == GAP ? "..." : Numerals.of(matrix.get(row, column), MATRIX_DIGITS));
            }
            grid.add(cells);
        }
        List<String> lines = new ArrayList<>(grid.lines());
        if (matrix.getNumRows() > MOST_ROWS || matrix.getNumCols() > MOST_COLUMNS) {
            lines.add("(" + matrix.getNumRows() + "x" + matrix.getNumCols() + " entries)");
        }
        return lines;
    }

    /** Objects make a table under their keys; other items stand one below the other. */
    private static List<String> rows(List<?> items) {
        Set<Object> keys = new LinkedHashSet<>();
        List<Map<?, ?>> objects = new ArrayList<>();
        List<String> stacked = new ArrayList<>();
        for (Object item : items) {
            stacked.addAll(lines(item));
            if (item instanceof Map<?, ?> object) {
                keys.addAll(object.keySet());
                objects.add(object);
            }
        }
        return objects.size() == items.size() ? table(keys, objects) : stacked;
    }

    private static List<String> table(Set<Object> keys, List<Map<?, ?>> objects) {
        Grid grid = new Grid();
        grid.add(keys.stream().map(Object::toString).toList());
        for (Map<?, ?> object : objects) {
            List<String> cells = new ArrayList<>();
            for (Object key : keys) {
                if (object.get(key) instanceof Number) {
                    grid.alignRight(cells.size());
                }
                cells.add(cell(object.get(key)));
            }
            grid.add(cells);
        }
        return grid.lines();
    }

    /** Returns all indices if there is room, and else the first few, a gap and the last two. */
    private static List<Integer> shown(int size, int room) {
        List<Integer> indices = new ArrayList<>();
        for (int index = 0; index < (size <= room ? size : room / 2); index++) {
            indices.add(index);
        }
        if (size > room) {
            indices.addAll(List.of(GAP, size - 2, size - 1));
        }
        return indices;
    }
}
