package dev.orthant.api;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.ejml.data.DMatrix;
import org.ejml.data.DMatrixRMaj;
import org.jspecify.annotations.Nullable;

/**
 * The size of a point: a matrix, or named parts packed into one column, one after another and each row by row.
 *
 * <p>Law: inserting a part and extracting it again gives the same entries. Shapes are values.
 */
public final class Shape {
    private static final long MAX_ENTRIES = Integer.MAX_VALUE - 8;

    private final int rows;
    private final int columns;
    private final Map<String, Shape> parts;
    private final boolean isList;

    private Shape(long rows, int columns, Map<String, Shape> parts, boolean isList) {
        if (rows < 1 || columns < 1 || rows * columns > MAX_ENTRIES) {
            throw new InvalidInputException(
                    "a matrix needs between 1 and " + MAX_ENTRIES + " entries, not " + rows + "x" + columns);
        }
        this.rows = (int) rows;
        this.columns = columns;
        this.parts = parts;
        this.isList = isList;
    }

    public static Shape of(int rows, int columns) {
        return new Shape(rows, columns, Map.of(), false);
    }

    public static Shape of(DMatrix matrix) {
        return of(matrix.getNumRows(), matrix.getNumCols());
    }

    /** Packs the parts in the map's order. */
    public static Shape packed(Map<String, Shape> parts) {
        long size = 0;
        for (Shape part : parts.values()) {
            size += part.size();
        }
        return new Shape(size, 1, Collections.unmodifiableMap(new LinkedHashMap<>(parts)), false);
    }

    /** Packs vectors of these lengths, which users write as a list. The parts are named 1, 2 and so on. */
    public static Shape listOf(int... lengths) {
        Map<String, Shape> parts = new LinkedHashMap<>();
        for (int length : lengths) {
            parts.put(Integer.toString(parts.size() + 1), of(length, 1));
        }
        Shape packed = packed(parts);
        return new Shape(packed.rows, 1, packed.parts, true);
    }

    /** Tells whether users know the parts by position rather than by name. */
    public boolean isList() {
        return isList;
    }

    public int rows() {
        return rows;
    }

    public int columns() {
        return columns;
    }

    public int size() {
        return rows * columns;
    }

    /** Returns the named parts in order; none for a plain matrix. */
    public Map<String, Shape> parts() {
        return parts;
    }

    /** Returns the shape of one part. */
    public Shape part(String name) {
        Shape part = parts.get(name);
        if (part == null) {
            throw new InvalidInputException("there is no part '" + name + "'; the parts are " + parts.keySet());
        }
        return part;
    }

    /** Returns the position of a part's first entry in the packed column. */
    public int offset(String name) {
        int offset = 0;
        for (Map.Entry<String, Shape> entry : parts.entrySet()) {
            if (entry.getKey().equals(name)) {
                return offset;
            }
            offset += entry.getValue().size();
        }
        throw new InvalidInputException("there is no part '" + name + "'; the parts are " + parts.keySet());
    }

    /** Returns a copy of one part of a packed column. */
    public DMatrixRMaj extract(String name, DMatrixRMaj packed) {
        DMatrixRMaj part = part(name).zeros();
        System.arraycopy(packed.data, offset(name), part.data, 0, part.data.length);
        return part;
    }

    /** Overwrites one part of a packed column. */
    public void insert(String name, DMatrixRMaj part, DMatrixRMaj packed) {
        DMatrixRMaj entries = part(name).conform(name, part);
        System.arraycopy(entries.data, 0, packed.data, offset(name), entries.getNumElements());
    }

    public DMatrixRMaj zeros() {
        return new DMatrixRMaj(rows, columns);
    }

    /**
     * Returns a copy of a user's matrix in this shape. A number spreads over all entries and a row serves for a column.
     *
     * @throws InvalidInputException blaming {@code key}, for any other shape or an entry that is not finite
     */
    public DMatrixRMaj conform(String key, DMatrixRMaj given) {
        DMatrixRMaj copy = zeros();
        boolean transposedVector = given.numRows == columns && given.numCols == rows && Math.min(rows, columns) == 1;
        if (given.getNumElements() == 1) {
            copy.fill(given.data[0]);
        } else if (transposedVector || (given.numRows == rows && given.numCols == columns)) {
            System.arraycopy(given.data, 0, copy.data, 0, size());
        } else {
            throw new InvalidInputException(
                    key, key + " is " + given.numRows + "x" + given.numCols + ", but must be " + this);
        }
        for (double entry : copy.data) {
            if (!Double.isFinite(entry)) {
                throw new InvalidInputException(key, key + " holds " + entry + ", but must be finite");
            }
        }
        return copy;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Shape shape
                && rows == shape.rows
                && columns == shape.columns
                && isList == shape.isList
                && List.copyOf(parts.entrySet()).equals(List.copyOf(shape.parts.entrySet()));
    }

    @Override
    public int hashCode() {
        return Objects.hash(rows, columns, parts);
    }

    @Override
    public String toString() {
        return parts.isEmpty() ? rows + "x" + columns : parts.toString();
    }
}
