package dev.orthant.spark;

import dev.orthant.api.InvalidInputException;
import dev.orthant.api.Spelling;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.catalyst.InternalRow;
import org.apache.spark.sql.functions;
import org.apache.spark.sql.types.ArrayType;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.NumericType;
import org.apache.spark.sql.types.UserDefinedType;

/** The chosen columns of a data set, with all numbers as doubles. The rows are Spark's own, which box no number. */
record Selection(JavaRDD<InternalRow> rows, Layout layout) {
    /** Known by name, so that MLlib need not be on the class path. */
    private static final Set<String> VECTORS =
            Set.of("org.apache.spark.ml.linalg.Vector", "org.apache.spark.mllib.linalg.Vector");

    static Selection of(Dataset<Row> data, List<String> columns, List<String> sideColumns) {
        if (columns.isEmpty()) {
            throw new InvalidInputException("columns", "name at least one column");
        }
        List<Layout.Kind> kinds = new ArrayList<>();
        List<Column> chosen = new ArrayList<>();
        for (String name : columns) {
            Layout.Kind kind = kindOf(data, "columns", name);
            kinds.add(kind);
            chosen.add(asDoubles(name, kind));
        }
        for (String name : sideColumns) {
            if (kindOf(data, "sideColumns", name) != Layout.Kind.NUMBER) {
                throw new InvalidInputException("sideColumns", "side column '" + name + "' must hold one number a row");
            }
            chosen.add(asDoubles(name, Layout.Kind.NUMBER));
        }
        JavaRDD<InternalRow> rows = data.select(chosen.toArray(Column[]::new))
                .queryExecution()
                .toRdd()
                .toJavaRDD();
        Layout.Kind[] kindOfEach = kinds.toArray(Layout.Kind[]::new);
        List<int[]> first = Job.await(
                rows.context(),
                () -> rows.map(row -> Layout.widthsOf(row, kindOfEach)).take(1));
        if (first.isEmpty()) {
            throw new InvalidInputException("data", "the data set has no rows");
        }
        return new Selection(rows, new Layout(columns, kindOfEach, first.get(0), sideColumns));
    }

    private static Layout.Kind kindOf(Dataset<Row> data, String key, String name) {
        List<String> known = List.of(data.columns());
        if (!known.contains(name)) {
            throw new InvalidInputException(
                    key, "the data set has no column '" + name + "'; " + Spelling.advice(name, known));
        }
        DataType type = data.schema().apply(name).dataType();
        if (type instanceof NumericType) {
            return Layout.Kind.NUMBER;
        }
        if (type instanceof ArrayType array && array.elementType() instanceof NumericType) {
            return Layout.Kind.ARRAY;
        }
        if (type instanceof UserDefinedType<?> own
                && VECTORS.contains(own.userClass().getName())) {
            return Layout.Kind.VECTOR;
        }
        throw new InvalidInputException(
                key,
                "column '" + name + "' holds " + type.simpleString() + ", not numbers, arrays of numbers or vectors");
    }

    private static Column asDoubles(String name, Layout.Kind kind) {
        // Quoted, since Spark would read a dot as a path.
        Column column = functions.col("`" + name.replace("`", "``") + "`");
        return switch (kind) {
            case NUMBER -> column.cast(DataTypes.DoubleType);
            case ARRAY -> column.cast(DataTypes.createArrayType(DataTypes.DoubleType));
            case VECTOR -> functions.unwrap_udt(column);
        };
    }
}
