package dev.orthant.spark;

import dev.orthant.api.InvalidInputException;
import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import org.apache.spark.sql.catalyst.InternalRow;
import org.apache.spark.sql.catalyst.util.ArrayData;

/** How the selected columns of one of Spark's rows make a row of the matrix, and the numbers beside it. */
final class Layout implements Serializable {
    private static final long serialVersionUID = 1L;

    // MLlib stores a vector as (type, size, indices, values), and a dense one has no indices.
    private static final int VECTOR_FIELDS = 4;
    private static final int SIZE = 1;
    private static final int INDICES = 2;
    private static final int VALUES = 3;

    enum Kind {
        NUMBER,
        ARRAY,
        VECTOR
    }

    private final String[] names;
    private final Kind[] kinds;
    private final int[] widths;
    private final String[] sideNames;

    Layout(List<String> names, Kind[] kinds, int[] widths, List<String> sideNames) {
        this.names = names.toArray(String[]::new);
        this.kinds = kinds;
        this.widths = widths;
        this.sideNames = sideNames.toArray(String[]::new);
    }

    /** A null counts as empty here; reading the row refuses it. */
    static int[] widthsOf(InternalRow row, Kind[] kinds) {
        int[] widths = new int[kinds.length];
        Arrays.setAll(widths, k -> row.isNullAt(k) ? 0 : widthOf(row, k, kinds[k]));
        return widths;
    }

    int width() {
        return Arrays.stream(widths).sum();
    }

    String[] sideNames() {
        return sideNames;
    }

    /** Adds a row to a block, or throws {@link InvalidInputException} with the cause. */
    void read(InternalRow row, BlockBuffer block) {
        for (int k = 0, offset = 0; k < kinds.length; offset += widths[k++]) {
            require(!row.isNullAt(k), names[k], "is null");
            int width = widthOf(row, k, kinds[k]);
            require(width > 0, names[k], "is empty");
            if (width != widths[k]) {
                throw fault(names[k], "has " + width + " numbers, but in the first row it has " + widths[k]);
            }
            switch (kinds[k]) {
                case NUMBER -> block.add(offset, finite(row.getDouble(k), k));
                case ARRAY -> readDense(row.getArray(k), k, offset, block);
                case VECTOR -> readVector(row.getStruct(k, VECTOR_FIELDS), k, offset, block);
            }
        }
        for (int k = 0; k < sideNames.length; k++) {
            require(!row.isNullAt(kinds.length + k), sideNames[k], "is null");
            double value = row.getDouble(kinds.length + k);
            require(!Double.isNaN(value), sideNames[k], "holds NaN");
            block.setSide(k, value);
        }
        block.endRow();
    }

    private static int widthOf(InternalRow row, int field, Kind kind) {
        return switch (kind) {
            case NUMBER -> 1;
            case ARRAY -> row.getArray(field).numElements();
            case VECTOR -> {
                InternalRow vector = row.getStruct(field, VECTOR_FIELDS);
                yield vector.isNullAt(INDICES) ? vector.getArray(VALUES).numElements() : vector.getInt(SIZE);
            }
        };
    }

    private void readDense(ArrayData values, int field, int offset, BlockBuffer block) {
        for (int j = 0; j < widths[field]; j++) {
            require(!values.isNullAt(j), names[field], "holds a null");
            block.add(offset + j, finite(values.getDouble(j), field));
        }
    }

    private void readVector(InternalRow vector, int field, int offset, BlockBuffer block) {
        ArrayData values = vector.getArray(VALUES);
        if (vector.isNullAt(INDICES)) {
            readDense(values, field, offset, block);
            return;
        }
        ArrayData indices = vector.getArray(INDICES);
        for (int k = 0, last = -1; k < indices.numElements(); k++) {
            int index = indices.getInt(k);
            require(index > last && index < widths[field], names[field], "has indices out of order or out of range");
            block.add(offset + index, finite(values.getDouble(k), field));
            last = index;
        }
    }

    private double finite(double value, int field) {
        if (!Double.isFinite(value)) {
            throw fault(names[field], "holds " + value);
        }
        return value;
    }

    private static void require(boolean holds, String name, String otherwise) {
        if (!holds) {
            throw fault(name, otherwise);
        }
    }

    private static InvalidInputException fault(String name, String cause) {
        return new InvalidInputException("column '" + name + "' " + cause);
    }
}
