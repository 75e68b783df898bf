package dev.orthant.kernels;

import dev.orthant.api.linalg.Kernels;
import dev.orthant.api.linalg.SparseMatrix;
import dev.orthant.api.linalg.Window;
import dev.orthant.kernels.PackedProducts.Transposed;
import java.util.ArrayList;
import java.util.List;
import org.ejml.data.DMatrixRMaj;

/**
 * Kernels on the Vector API, threaded where the operands are large.
 *
 * <p>Law: beyond those of {@link Kernels}, results do not depend on the width of the processor's vectors.
 */
public final class VectorKernels implements Kernels {
    private final int maxLanes;
    private final Widths<Tile> tiles;
    private final NarrowProducts narrow;
    private final PackedProducts packed;
    private final GramProducts gram;
    private final VectorProducts vectors;
    private final SparseProducts sparse;

    /** For the service loader; throws where the plain kernels would be faster, so that they serve instead. */
    public VectorKernels() {
        this(Layout.WIDE);
        if (!FusedMultiplyAdd.inHardware()) {
            throw new UnsupportedOperationException("this processor has no fused multiply-add");
        }
    }

    VectorKernels(int maxLanes) {
        this.maxLanes = maxLanes;
        tiles = TileForm.all(maxLanes);
        narrow = new NarrowProducts(tiles);
        packed = new PackedProducts(tiles);
        gram = new GramProducts(tiles);
        vectors = new VectorProducts(maxLanes);
        sparse = new SparseProducts(maxLanes);
    }

    @Override
    public String description() {
        int lanes = Specialiser.lanes(maxLanes);
        return lanes < 2 ? "scalar, threaded" : "SIMD (" + lanes * Double.SIZE + "-bit), threaded";
    }

    /** Warms the Vector API and the kernels for wide blocks; the others follow, far sooner, if a run turns to them. */
    @Override
    public void warmUp() {
        tiles.warmUp();
        sparse.kernels.warmUp();
    }

    /** Returns every microkernel. */
    List<Tiered<?>> forms() {
        List<Tiered<?>> forms = new ArrayList<>(tiles.forms());
        forms.addAll(sparse.kernels.forms());
        forms.add(vectors.form());
        return forms;
    }

    @Override
    public double dot(DMatrixRMaj x, DMatrixRMaj y) {
        return vectors.dot(x, y);
    }

    @Override
    public void combine(double a, DMatrixRMaj x, double b, DMatrixRMaj y, DMatrixRMaj out) {
        Updates.combine(a, x, b, y, out);
    }

    @Override
    public void combine(double a, DMatrixRMaj x, double b, DMatrixRMaj y, double c, DMatrixRMaj z, DMatrixRMaj out) {
        Updates.combine(a, x, b, y, c, z, out);
    }

    @Override
    public void multiply(double alpha, DMatrixRMaj a, DMatrixRMaj b, double beta, DMatrixRMaj out) {
        if (isEmpty(a, b)) {
            rescale(beta, out);
        } else if (out.numCols == 1 && a.numCols >= VectorProducts.LONG_ROW) {
            vectors.multiply(alpha, a, b, beta, out);
        } else if (a.numCols == 1 && out.numCols >= VectorProducts.LONG_ROW && beta != 0) {
            vectors.addOuterProduct(alpha, a, b, beta, out);
        } else if (out.numCols <= NarrowProducts.MOST_COLUMNS) {
            narrow.multiply(alpha, a, b, beta, out);
        } else {
            packed.multiply(Transposed.NEITHER, alpha, Window.of(a), Window.of(b), beta, Window.of(out));
        }
    }

    @Override
    public void addProduct(double alpha, Window a, Window b, Window out) {
        if (a.rows() > 0 && a.columns() > 0 && b.columns() > 0) {
            packed.multiply(Transposed.NEITHER, alpha, a, b, 1, out);
        }
    }

    @Override
    public void multiplySymmetric(DMatrixRMaj a, DMatrixRMaj x, DMatrixRMaj out) {
        vectors.multiplySymmetric(a, x, out);
    }

    @Override
    public void multiplyTransA(double alpha, DMatrixRMaj a, DMatrixRMaj b, double beta, DMatrixRMaj out) {
        if (isEmpty(a, b)) {
            rescale(beta, out);
        } else if (out.getNumElements() == 1) {
            vectors.multiply(alpha, DMatrixRMaj.wrap(1, a.numRows, a.data), b, beta, out);
        } else if (b.numCols == 1 && a.numCols >= Layout.NARROW) {
            vectors.multiplyTransA(alpha, a, b, beta, out);
        } else if (a.numCols == 1 && b.numCols >= Layout.NARROW) {
            vectors.multiplyTransA(alpha, b, a, beta, out);
        } else if (b.numCols > NarrowProducts.MOST_COLUMNS && out.getNumElements() > GramProducts.SMALL_OUTPUT) {
            packed.multiply(Transposed.LEFT, alpha, Window.of(a), Window.of(b), beta, Window.of(out));
        } else {
            gram.multiply(alpha, a, b, beta, out);
        }
    }

    @Override
    public void multiplyTransB(double alpha, DMatrixRMaj a, DMatrixRMaj b, double beta, DMatrixRMaj out) {
        if (isEmpty(a, b)) {
            rescale(beta, out);
        } else if (out.numCols == 1 && a.numCols >= VectorProducts.LONG_ROW) {
            vectors.multiply(alpha, a, b, beta, out);
        } else {
            packed.multiply(Transposed.RIGHT, alpha, Window.of(a), Window.of(b), beta, Window.of(out));
        }
    }

    @Override
    public void multiply(
            double alpha, SparseMatrix a, DMatrixRMaj x, double gamma, DMatrixRMaj y, double beta, DMatrixRMaj out) {
        sparse.multiply(alpha, a, x, gamma, y, beta, out);
    }

    private static boolean isEmpty(DMatrixRMaj a, DMatrixRMaj b) {
        return a.getNumElements() == 0 || b.getNumElements() == 0;
    }

    private static void rescale(double beta, DMatrixRMaj out) {
        for (int i = 0, n = out.getNumElements(); i < n; i++) {
            out.data[i] = beta == 0 ? 0 : beta * out.data[i];
        }
    }
}
