package dev.orthant.spark;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.StructType;
import org.ejml.data.DMatrixRMaj;

/** Ways to cut a table into partitions, by the shares of the rows at which those end. */
enum Cut {
    WHOLE(1),
    UNEVEN(0.01, 0.7, 1),
    WITH_EMPTY_PARTITIONS(0, 0, 0.4, 0.4, 1, 1),
    /** Enough for Spark to add a level to its tree. */
    MANY(0.1, 0.2, 0.3, 0.3, 0.5, 0.6, 0.7, 0.8, 0.9, 1);

    @SuppressWarnings("ImmutableEnumChecker")
    private final double[] ends;

    Cut(double... ends) {
        this.ends = ends;
    }

    Dataset<Row> of(SparkSession spark, StructType schema, List<Row> rows) {
        List<List<Row>> parts = new ArrayList<>();
        int first = 0;
        for (double share : ends) {
            int end = (int) Math.round(share * rows.size());
            parts.add(new ArrayList<>(rows.subList(first, end)));
            first = end;
        }
        JavaRDD<Row> cut = JavaSparkContext.fromSparkContext(spark.sparkContext())
                .parallelize(parts, parts.size())
                .flatMap(List::iterator);
        return spark.createDataFrame(cut, schema);
    }

    /** Returns a matrix as the array column {@code a}, beside the given columns. */
    SparkRows of(SparkSession spark, DMatrixRMaj matrix, Map<String, double[]> sides) {
        List<String> names = List.copyOf(sides.keySet());
        StructType schema = new StructType().add("a", DataTypes.createArrayType(DataTypes.DoubleType));
        for (String name : names) {
            schema = schema.add(name, DataTypes.DoubleType);
        }
        List<Row> rows = new ArrayList<>();
        for (int i = 0; i < matrix.numRows; i++) {
            List<Object> cells = new ArrayList<>();
            cells.add(Samples.row(matrix, i).data);
            for (String name : names) {
                cells.add(sides.get(name)[i]);
            }
            rows.add(RowFactory.create(cells.toArray()));
        }
        return SparkRows.of(of(spark, schema, rows), List.of("a"), names);
    }
}
