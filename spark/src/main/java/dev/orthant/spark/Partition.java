package dev.orthant.spark;

import dev.orthant.api.InvalidInputException;
import dev.orthant.api.blocks.RowBlock;
import dev.orthant.api.blocks.RowBlocks;
import dev.orthant.api.function.LinearOperator;
import java.util.Iterator;
import java.util.List;

/** The cached blocks of one partition, each told where it lies among all rows. */
final class Partition implements Iterator<RowBlock> {
    private final Iterator<PackedBlock> blocks;
    private final List<String> sideNames;
    private final long end;
    private long position;

    Partition(Iterator<PackedBlock> blocks, List<String> sideNames, long first, long end) {
        this.blocks = blocks;
        this.sideNames = sideNames;
        this.position = first;
        this.end = end;
    }

    @Override
    public boolean hasNext() {
        requireSameRows(blocks.hasNext() || position == end);
        return blocks.hasNext();
    }

    @Override
    public RowBlock next() {
        Placed block = new Placed(blocks.next(), position, sideNames);
        position += block.packed.rows();
        requireSameRows(position <= end && block.packed.fault() == null);
        return block;
    }

    private static void requireSameRows(boolean holds) {
        if (!holds) {
            throw new InvalidInputException(
                    "data",
                    "the data set gave other rows when Spark computed it again; save it or checkpoint it first");
        }
    }

    private record Placed(PackedBlock packed, long firstRow, List<String> sideNames) implements RowBlock {
        @Override
        public LinearOperator matrix() {
            return packed.matrix();
        }

        @Override
        public double[] side(String name) {
            return packed.side(sideNames.indexOf(RowBlocks.requireSide("sideColumns", name, sideNames)));
        }
    }
}
