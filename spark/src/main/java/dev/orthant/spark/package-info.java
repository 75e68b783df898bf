/** Costs, operators and blocks of rows over data in Apache Spark. Begin with {@link dev.orthant.spark.SparkRows}. */
@NullMarked
package dev.orthant.spark;

import org.jspecify.annotations.NullMarked;
