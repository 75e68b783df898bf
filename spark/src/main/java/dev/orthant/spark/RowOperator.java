package dev.orthant.spark;

import dev.orthant.api.blocks.RowBlocks;
import dev.orthant.api.function.LinearOperator;
import org.ejml.data.DMatrixRMaj;

/** The whole matrix, by products whose long side travels to or from the driver. */
record RowOperator(Passes passes, int rows, int columns) implements LinearOperator {
    @Override
    public void apply(DMatrixRMaj x, DMatrixRMaj out) {
        out.setTo(DMatrixRMaj.wrap(rows, x.numCols, passes.make(new Work.Multiplying(x))));
    }

    @Override
    public void adjoint(DMatrixRMaj y, DMatrixRMaj out) {
        out.setTo(DMatrixRMaj.wrap(columns, y.numCols, passes.make(new Work.Summing(columns * y.numCols, pulls(y)))));
    }

    private static RowBlocks.Summand pulls(DMatrixRMaj y) {
        return (block, sums) -> {
            DMatrixRMaj own = new DMatrixRMaj(block.matrix().rows(), y.numCols);
            System.arraycopy(y.data, (int) block.firstRow() * y.numCols, own.data, 0, own.getNumElements());
            DMatrixRMaj term = new DMatrixRMaj(block.matrix().columns(), y.numCols);
            block.matrix().adjoint(own, term);
            RowBlocks.addTo(sums, term);
        };
    }
}
