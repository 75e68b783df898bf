package dev.orthant.manifolds.providers;

import dev.orthant.api.InvalidInputException;
import dev.orthant.api.linalg.Dense;
import dev.orthant.api.manifold.Manifold;
import dev.orthant.api.plugin.Option;
import dev.orthant.api.plugin.Options;
import dev.orthant.manifolds.SubspaceSphere;
import org.ejml.data.DMatrixRMaj;

/** Provides {@link SubspaceSphere}. */
public final class SubspaceSphereProvider extends SizedProvider {
    private static final Option<DMatrixRMaj> SPAN =
            Option.dense("span", "vectors that span the subspace, one a row").optional();
    private static final Option<DMatrixRMaj> PERPENDICULAR = Option.dense(
                    "perpendicular-to", "in place of span, vectors across the subspace, one a row")
            .optional();

    public SubspaceSphereProvider() {
        super(
                "subspace-sphere",
                "Unit vectors within a subspace",
                "perpendicular-to: [[1, 1, 1]]",
                SPAN,
                PERPENDICULAR);
    }

    @Override
    public Manifold create(Options options) {
        if (options.find(SPAN).isPresent() == options.find(PERPENDICULAR).isPresent()) {
            throw new InvalidInputException("give either span or perpendicular-to");
        }
        return options.find(SPAN)
                .map(vectors -> SubspaceSphere.spannedBy(asRows(vectors)))
                .orElseGet(() -> SubspaceSphere.perpendicularTo(asRows(options.get(PERPENDICULAR))));
    }

    /** A plain list is one vector. */
    private static DMatrixRMaj asRows(DMatrixRMaj vectors) {
        return vectors.numCols == 1 ? Dense.transpose(vectors) : vectors;
    }
}
