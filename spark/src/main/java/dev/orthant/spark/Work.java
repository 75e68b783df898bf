package dev.orthant.spark;

import dev.orthant.api.blocks.RowBlock;
import dev.orthant.api.blocks.RowBlocks;
import java.io.Serializable;
import java.util.Iterator;
import org.ejml.data.DMatrixRMaj;

/** What a pass does with the blocks of one partition, of which there is at least one. */
sealed interface Work extends Serializable {
    Total over(Iterator<RowBlock> blocks);

    record Summing(int length, RowBlocks.Summand summand) implements Work {
        @Override
        public Total over(Iterator<RowBlock> blocks) {
            double[] sums = new double[length];
            blocks.forEachRemaining(block -> summand.add(block, sums));
            return new Total.Sums(sums);
        }
    }

    record Scoring(RowBlocks.Score score) implements Work {
        @Override
        public Total over(Iterator<RowBlock> blocks) {
            Total best = new Total.Nothing();
            while (blocks.hasNext()) {
                best = Total.merge(best, new Total.Greatest(score.of(blocks.next())));
            }
            return best;
        }
    }

    record Multiplying(DMatrixRMaj x) implements Work {
        @Override
        public Total over(Iterator<RowBlock> blocks) {
            Total.Pieces pieces = new Total.Pieces();
            blocks.forEachRemaining(block -> {
                DMatrixRMaj image = new DMatrixRMaj(block.matrix().rows(), x.numCols);
                block.matrix().apply(x, image);
                pieces.add(block.firstRow(), image.data);
            });
            return pieces;
        }
    }
}
