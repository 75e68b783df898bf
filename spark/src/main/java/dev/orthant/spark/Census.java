package dev.orthant.spark;

import dev.orthant.api.InvalidInputException;
import java.io.Serializable;
import java.util.Iterator;
import java.util.List;
import org.apache.spark.api.java.JavaRDD;
import org.jspecify.annotations.Nullable;

/** The count of one partition's rows, up to its first fault. */
final class Census implements Serializable {
    private static final long serialVersionUID = 1L;

    private long rows;
    private @Nullable String fault;

    private Census(Iterator<PackedBlock> blocks) {
        blocks.forEachRemaining(block -> {
            rows += block.rows();
            fault = block.fault();
        });
    }

    /** Returns the position of each partition's first row, and after them the number of all rows. */
    static long[] firstRows(JavaRDD<PackedBlock> blocks) {
        List<Census> counts = Job.await(
                blocks.context(),
                () -> blocks.mapPartitions(part -> List.of(new Census(part)).iterator())
                        .collect());
        long[] firstRows = new long[counts.size() + 1];
        for (int k = 0; k < counts.size(); k++) {
            firstRows[k + 1] = firstRows[k] + counts.get(k).rows;
            if (counts.get(k).fault != null) {
                throw new InvalidInputException("data", "row " + (firstRows[k + 1] + 1) + ": " + counts.get(k).fault);
            }
        }
        return firstRows;
    }
}
