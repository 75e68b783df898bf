package dev.orthant.spark.benchmark;

import dev.orthant.spark.SparkRows;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.ml.linalg.SQLDataTypes;
import org.apache.spark.ml.linalg.Vectors;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.StructType;

/** Seeded Gaussian rows, whose column j has the deviation 1 + 10 / (1 + j), with bounds that a hidden point meets. */
final class Table {
    static final int COLUMNS = 100;
    static final double SLACK = 0.1;

    private Table() {}

    static double deviation(int column) {
        return 1 + 10.0 / (1 + column);
    }

    static double hidden(int column) {
        return (double) column / COLUMNS;
    }

    static double[] row(long index) {
        SplittableRandom random = new SplittableRandom(index).split();
        double[] row = new double[COLUMNS];
        Arrays.setAll(row, j -> deviation(j) * random.nextGaussian());
        return row;
    }

    static double image(double[] row) {
        double image = 0;
        for (int j = 0; j < COLUMNS; j++) {
            image += row[j] * hidden(j);
        }
        return image;
    }

    /** Returns the columns {@code features}, {@code lower} and {@code upper}. */
    static Dataset<Row> of(SparkSession spark, long rows, int partitions) {
        StructType schema = new StructType()
                .add("features", SQLDataTypes.VectorType())
                .add("lower", DataTypes.DoubleType)
                .add("upper", DataTypes.DoubleType);
        JavaRDD<Row> made = spark.range(0, rows, 1, partitions).javaRDD().map(index -> {
            double[] row = row(index);
            return RowFactory.create(Vectors.dense(row), image(row) - SLACK, image(row) + SLACK);
        });
        return spark.createDataFrame(made, schema);
    }

    static SparkRows pack(Dataset<Row> data) {
        return SparkRows.of(data, List.of("features"), List.of("lower", "upper"));
    }
}
