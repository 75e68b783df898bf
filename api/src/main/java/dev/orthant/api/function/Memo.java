package dev.orthant.api.function;

import java.util.Map;
import java.util.function.Supplier;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.MatrixFeatures_DDRM;
import org.jspecify.annotations.Nullable;

/**
 * Keeps one dear result with the point that it belongs to, since a solver, its judge and the details ask at the same points.
 *
 * <p>Laws: a result is given again only for a point with the same entries. Threads may share it, and may then both compute.
 */
public final class Memo<T> {
    private volatile Map.@Nullable Entry<DMatrixRMaj, T> last;

    /** Keeps a result that belongs to no point. */
    public T once(Supplier<T> compute) {
        return at(new DMatrixRMaj(0, 0), compute);
    }

    /** Returns the result kept for this point, or else computes and keeps it. */
    public T at(DMatrixRMaj x, Supplier<T> compute) {
        Map.Entry<DMatrixRMaj, T> known = last;
        if (known == null || !MatrixFeatures_DDRM.isEquals(known.getKey(), x)) {
            known = Map.entry(x.copy(), compute.get());
            last = known;
        }
        return known.getValue();
    }
}
