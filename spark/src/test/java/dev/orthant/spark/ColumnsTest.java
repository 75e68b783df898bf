package dev.orthant.spark;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.orthant.api.InvalidInputException;
import java.util.List;
import org.apache.spark.ml.linalg.SQLDataTypes;
import org.apache.spark.ml.linalg.Vectors;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.StructType;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ColumnsTest extends OnLocalSpark {
    private static final StructType ARRAYS = new StructType()
            .add("a", DataTypes.createArrayType(DataTypes.DoubleType))
            .add("w", DataTypes.DoubleType);

    @Test
    void numbersArraysAndVectorsLieEndToEnd() {
        StructType schema = new StructType()
                .add("count", DataTypes.IntegerType)
                .add("a.b", DataTypes.createArrayType(DataTypes.FloatType))
                .add("vector", SQLDataTypes.VectorType());
        List<Row> rows = List.of(
                RowFactory.create(1, new float[] {2, 3}, Vectors.dense(4, 5, 6)),
                RowFactory.create(7, new float[] {8, 0}, Vectors.sparse(3, new int[] {1}, new double[] {9})));

        try (SparkRows packed =
                SparkRows.of(Cut.WITH_EMPTY_PARTITIONS.of(spark, schema, rows), "vector", "count", "a.b")) {
            DMatrixRMaj whole = new DMatrixRMaj(2, 6);
            packed.matrix().apply(CommonOps_DDRM.identity(6), whole);
            assertThat(whole.data).containsExactly(4, 5, 6, 1, 2, 3, 0, 9, 0, 7, 8, 0);
        }
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "null            | 1D   | column 'a' is null",
                "array(1D, null) | 1D   | column 'a' holds a null",
                "array(1D, double('NaN')) | 1D | column 'a' holds NaN",
                "array(1D, double('inf')) | 1D | column 'a' holds Infinity",
                "array(1D)       | 1D   | column 'a' has 1 numbers, but in the first row it has 2",
                "array(1D, 2D)   | null | column 'w' is null",
                "array(1D, 2D)   | double('NaN') | column 'w' holds NaN"
            })
    void theFirstBadRowIsNamedAndNothingStaysCached(String array, String weight, String cause) {
        Dataset<Row> data = spark.range(1, 101, 1, 4)
                .selectExpr(
                        "if(id in (60, 90), " + array + ", array(1D, 2D)) a",
                        "if(id in (60, 90), " + weight + ", 1D) w");

        assertThatThrownBy(() -> SparkRows.of(data, List.of("a"), List.of("w")))
                .isInstanceOf(InvalidInputException.class)
                .hasMessage("row 60: " + cause);
        assertThat(spark.sparkContext().getPersistentRDDs().size()).isZero();
    }

    @Test
    void unfitColumnsAreRefusedByName() {
        Dataset<Row> data = spark.range(3).selectExpr("id height", "'tall' label", "array(id) list");

        assertThatThrownBy(() -> SparkRows.of(data, "heigth")).hasMessageContainingAll("no column 'heigth'", "height");
        assertThatThrownBy(() -> SparkRows.of(data, "label")).hasMessageContaining("column 'label' holds string");
        assertThatThrownBy(() -> SparkRows.of(data)).hasMessageContaining("at least one column");
        assertThatThrownBy(() -> SparkRows.of(data, List.of("height"), List.of("list")))
                .hasMessageContaining("side column 'list' must hold one number");
    }

    @Test
    void anEmptyDataSetIsRefused() {
        assertThatThrownBy(() -> SparkRows.of(Cut.UNEVEN.of(spark, ARRAYS, List.of()), "a"))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining("has no rows");
    }
}
