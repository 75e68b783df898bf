package dev.orthant.benchmarks.races;

import dev.orthant.manifolds.Grassmann;
import dev.orthant.models.Eigenproblem;
import java.util.List;
import java.util.function.Supplier;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.NormOps_DDRM;

/** The 12 leftmost eigenpairs of the symmetric part of a 3000×3000 Gaussian matrix, to Pymanopt's default gradient norm. */
final class DenseEigenpairs extends Race {
    static final int SIZE = 3000;
    static final int COUNT = 12;

    DenseEigenpairs() {
        super("dense", 1, 1e-6);
    }

    @Override
    List<Entrant> entrants() {
        return Entrant.onManifold("lobpcg", Entrant.specialist(Entrant.Library.SCIPY, "eigsh"));
    }

    @Override
    void generate() {
        folder.save("matrix", Samples.symmetric(SIZE));
        folder.save("start", Samples.point(new Grassmann(SIZE, COUNT), 2));
    }

    @Override
    Supplier<Answer> prepare(Entrant entrant) {
        DMatrixRMaj matrix = folder.load("matrix");
        return solving(() -> Eigenproblem.smallest(matrix, COUNT), entrant);
    }

    @Override
    Quality measure(DMatrixRMaj x) {
        return ofSubspace(x, CommonOps_DDRM.mult(folder.load("matrix"), x, null));
    }

    /** Returns the sum of the Ritz values, and the norm of the Riemannian gradient. */
    static Quality ofSubspace(DMatrixRMaj x, DMatrixRMaj image) {
        requireOrthonormal(x);
        DMatrixRMaj projected = CommonOps_DDRM.multTransA(x, image, null);
        CommonOps_DDRM.multAdd(-1, x, projected, image);
        return new Quality(CommonOps_DDRM.trace(projected), 2 * NormOps_DDRM.normF(image));
    }
}
