package dev.orthant.api.blocks;

import dev.orthant.api.function.LinearOperator;
import org.ejml.data.DMatrixRMaj;

/** AᵀA, as the sum of that of each block. */
record Gram(RowBlocks blocks) implements LinearOperator {
    @Override
    public int rows() {
        return blocks.columns();
    }

    @Override
    public int columns() {
        return blocks.columns();
    }

    @Override
    public void apply(DMatrixRMaj x, DMatrixRMaj out) {
        double[] product = blocks.sum(x.getNumElements(), (block, sums) -> {
            DMatrixRMaj image = new DMatrixRMaj(block.matrix().rows(), x.numCols);
            DMatrixRMaj term = x.createLike();
            block.matrix().apply(x, image);
            block.matrix().adjoint(image, term);
            RowBlocks.addTo(sums, term);
        });
        System.arraycopy(product, 0, out.data, 0, product.length);
    }

    @Override
    public void adjoint(DMatrixRMaj y, DMatrixRMaj out) {
        apply(y, out);
    }
}
