package dev.orthant.spark;

import dev.orthant.api.InvalidInputException;
import java.util.Iterator;
import java.util.NoSuchElementException;
import org.apache.spark.sql.catalyst.InternalRow;

/** Packs a partition one block at a time, so that Spark can spill it. It ends at the first faulty row. */
final class Packer implements Iterator<PackedBlock> {
    private final Iterator<InternalRow> rows;
    private final Layout layout;
    private final BlockBuffer buffer;
    private boolean hasFailed;

    Packer(Iterator<InternalRow> rows, Layout layout) {
        this.rows = rows;
        this.layout = layout;
        this.buffer = new BlockBuffer(layout.width(), layout.sideNames().length);
    }

    @Override
    public boolean hasNext() {
        return !hasFailed && rows.hasNext();
    }

    @Override
    public PackedBlock next() {
        if (!hasNext()) {
            throw new NoSuchElementException();
        }
        while (!buffer.isFull() && rows.hasNext()) {
            InternalRow row = rows.next();
            try {
                layout.read(row, buffer);
            } catch (InvalidInputException fault) {
                hasFailed = true;
                return buffer.take().endedBy(String.valueOf(fault.getMessage()));
            }
        }
        return buffer.take();
    }
}
