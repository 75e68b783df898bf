package dev.orthant.spark;

import dev.orthant.api.InvalidInputException;
import dev.orthant.api.blocks.RowBlock;
import dev.orthant.api.blocks.RowBlocks;
import dev.orthant.api.function.LinearOperator;
import dev.orthant.api.function.Objective;
import java.io.Serializable;
import java.util.List;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;

/**
 * The rows of a data set, packed into blocks and cached on Spark's executors until {@link #close}.
 *
 * <p>Laws: those of {@link RowBlocks}. Rows keep the order of the data set, which must give the same rows whenever Spark
 * computes it again. A pass is one Spark job. It leaves no broadcast behind, and ends when the run that asked for it is
 * cancelled. Several threads of the driver may make passes at once.
 */
public final class SparkRows implements RowBlocks, AutoCloseable {
    private final Passes passes;
    private final int columns;
    private final List<String> sideColumns;

    private SparkRows(Passes passes, int columns, List<String> sideColumns) {
        this.passes = passes;
        this.columns = columns;
        this.sideColumns = sideColumns;
    }

    /** As {@link #of(Dataset, List, List)}, with no side columns. */
    public static SparkRows of(Dataset<Row> data, String... columns) {
        return of(data, List.of(columns), List.of());
    }

    /**
     * Reads, checks and caches a data set.
     *
     * @param columns make a row of the matrix when put end to end. Each holds numbers, arrays of numbers, or MLlib vectors.
     * @param sideColumns hold one number for each row, such as a weight, a label or a bound
     * @throws InvalidInputException if a column is missing or of another type, if there are no rows, or naming the first row
     *     that has a null, a NaN or another length
     */
    public static SparkRows of(Dataset<Row> data, List<String> columns, List<String> sideColumns) {
        Selection selection = Selection.of(data, columns, sideColumns);
        return new SparkRows(Passes.over(selection), selection.layout().width(), List.copyOf(sideColumns));
    }

    @Override
    public long rows() {
        return passes.rows();
    }

    @Override
    public int columns() {
        return columns;
    }

    @Override
    public List<String> sideColumns() {
        return sideColumns;
    }

    @Override
    public double[] sum(int length, Summand summand) {
        return passes.make(new Work.Summing(length, summand));
    }

    @Override
    public double[] greatest(Score score) {
        return passes.make(new Work.Scoring(score));
    }

    /**
     * Returns the sum of a cost over the blocks, with the derivatives that all terms have. One pass here finds which those are.
     * After that, one pass gives a value with its gradient, and one gives a product with the Hessian.
     */
    public Objective cost(Term term) {
        return BlockSum.of(this, term);
    }

    /**
     * Returns the matrix as an operator. Each product is a pass in which a vector as long as a column travels, so for tall data
     * prefer {@link #gram}, {@link #cost} or {@code BlockFeasibility}.
     *
     * @throws InvalidInputException if such a vector would not fit in an array
     */
    public LinearOperator matrix() {
        if (rows() > Integer.MAX_VALUE - 8) {
            throw new InvalidInputException("a vector of " + rows() + " rows does not fit on the driver");
        }
        return new RowOperator(passes, (int) rows(), columns);
    }

    /** Frees the cache. A later pass throws {@link IllegalStateException}. */
    @Override
    public void close() {
        passes.close();
    }

    /** The cost of the records in one block. Law: it captures only serialisable values; what it returns need not be one. */
    @FunctionalInterface
    public interface Term extends Serializable {
        Objective of(RowBlock block);
    }
}
