package dev.orthant.api.manifold;

import dev.orthant.api.linalg.Dense;
import dev.orthant.api.linalg.Linalg;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.ejml.data.DMatrixRMaj;

/** Coordinates for methods that work on small manifolds with dense matrices. */
public final class Tangents {
    private Tangents() {}

    /** Returns a basis of the tangent space that is orthonormal entry by entry. Where every matrix is tangent, it is the axes. */
    public static List<DMatrixRMaj> basis(TangentSpace at) {
        List<DMatrixRMaj> candidates = new ArrayList<>();
        for (int k = 0; k < at.point().getNumElements(); k++) {
            DMatrixRMaj axis = at.point().createLike();
            axis.set(k, 1);
            at.project(axis, axis);
            candidates.add(axis);
        }
        if (candidates.size() == at.manifold().dimension()) {
            return candidates;
        }
        List<DMatrixRMaj> basis = new ArrayList<>();
        while (basis.size() < at.manifold().dimension()) {
            DMatrixRMaj longest = Collections.max(candidates, Comparator.comparingDouble(Linalg::norm));
            DMatrixRMaj unit = Dense.times(1 / Linalg.norm(longest), longest);
            candidates.forEach(other -> Linalg.combine(1, other, -Linalg.dot(unit, other), unit, other));
            basis.add(unit);
        }
        return basis;
    }
}
