package dev.orthant.testkit;

import dev.orthant.api.linalg.Linalg;
import dev.orthant.api.manifold.Manifold;
import dev.orthant.api.manifold.TangentSpace;
import org.ejml.data.DMatrixRMaj;

/** The tangent space of a {@link FlawedSphere}. */
final class FlawedSpace implements TangentSpace {
    private final FlawedSphere manifold;
    private final ManifoldFlaw flaw;
    private DMatrixRMaj point;
    private TangentSpace sound;
    private Hessian latest;

    FlawedSpace(FlawedSphere manifold, DMatrixRMaj x) {
        this.manifold = manifold;
        this.flaw = manifold.flaw();
        this.point = x;
        this.sound = FlawedSphere.SOUND.at(x.copy());
    }

    @Override
    public Manifold manifold() {
        return manifold;
    }

    @Override
    public DMatrixRMaj point() {
        return point;
    }

    @Override
    public void project(DMatrixRMaj v, DMatrixRMaj out) {
        switch (flaw) {
            case PROJECTION_NORMALISES -> sound.project(Matrices.times(1 / Linalg.norm(v), v), out);
            case PROJECTION_HALVES -> sound.project(Matrices.times(0.5, v), out);
            // A true projection of the right rank, but on the wrong subspace.
            case PROJECTION_NOT_TANGENT ->
                FlawedSphere.SOUND.at(Linalg.vector(1, 0, 0, 0)).project(v, out);
            case PROJECTION_CHANGES_INPUT -> {
                sound.project(v, v);
                out.setTo(v);
            }
            case PROJECTION_CLEARS_OUTPUT_FIRST -> {
                out.zero();
                sound.project(v, out);
            }
            default -> sound.project(v, out);
        }
    }

    @Override
    public double inner(DMatrixRMaj u, DMatrixRMaj v) {
        return switch (flaw) {
            case INNER_NOT_SYMMETRIC -> Linalg.dot(u, v) + 0.1 * u.get(0) * v.get(1);
            case GRADIENT_IGNORES_METRIC -> 4 * Linalg.dot(u, v);
            default -> Linalg.dot(u, v);
        };
    }

    @Override
    public void gradient(DMatrixRMaj euclideanGradient, DMatrixRMaj out) {
        sound.project(Matrices.times(flaw == ManifoldFlaw.GRADIENT_DOUBLED ? 2 : 1, euclideanGradient), out);
    }

    @Override
    public void transport(TangentSpace from, DMatrixRMaj v, DMatrixRMaj out) {
        switch (flaw) {
            case TRANSPORT_COPIES -> out.setTo(v);
            case TRANSPORT_FLIPS_SIGN -> sound.project(Matrices.times(-1, v), out);
            default -> sound.project(v, out);
        }
    }

    @Override
    public Hessian hessian(DMatrixRMaj euclideanGradient) {
        latest = sound.hessian(euclideanGradient);
        return switch (flaw) {
            case HESSIAN_WITHOUT_CURVATURE, HESSIAN_WITHOUT_CURVATURE_OR_GEODESICS ->
                (u, product, out) -> sound.project(product, out);
            case HESSIANS_SHARE_STATE -> (u, product, out) -> latest.convert(u, product, out);
            default -> latest;
        };
    }

    @Override
    public boolean moveTo(DMatrixRMaj x) {
        if (flaw != ManifoldFlaw.STALE_AFTER_MOVE || x != point) {
            sound = FlawedSphere.SOUND.at(x.copy());
        }
        point = x;
        return true;
    }
}
