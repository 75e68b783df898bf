package dev.orthant.testkit;

import dev.orthant.api.Shape;
import dev.orthant.api.linalg.Linalg;
import dev.orthant.api.manifold.Geodesics;
import dev.orthant.api.manifold.Manifold;
import dev.orthant.api.manifold.Retraction;
import dev.orthant.api.manifold.TangentSpace;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.random.RandomGenerator;
import org.ejml.data.DMatrixRMaj;

/** A sphere with one chosen flaw, or none. */
record FlawedSphere(Flaw flaw) implements Manifold, Geodesics {
    private static final FlatTimesSphere SOUND = new FlatTimesSphere(0, 4);

    enum Flaw {
        NONE,
        NONE_WITHOUT_GEODESICS,
        PROJECTION_NOT_TANGENT,
        PROJECTION_CHANGES_INPUT,
        HESSIAN_WITHOUT_CURVATURE,
        HESSIAN_WITHOUT_CURVATURE_OR_GEODESICS,
        DIMENSION_TOO_LARGE,
        STALE_AFTER_MOVE,
        EXP_IS_ONLY_A_RETRACTION,
        LOG_BY_ARC_COSINE,
        LOG_ZERO_AT_ANTIPODE,
        WRONG_CURVATURE
    }

    @Override
    public <T> Optional<T> as(Class<T> type) {
        boolean bare = flaw == Flaw.NONE_WITHOUT_GEODESICS || flaw == Flaw.HESSIAN_WITHOUT_CURVATURE_OR_GEODESICS;
        return bare ? Optional.empty() : Manifold.super.as(type);
    }

    @Override
    public Shape shape() {
        return SOUND.shape();
    }

    @Override
    public int dimension() {
        return flaw == Flaw.DIMENSION_TOO_LARGE ? 4 : 3;
    }

    @Override
    public TangentSpace at(DMatrixRMaj x) {
        return new Space(x);
    }

    @Override
    public void nearest(DMatrixRMaj y, DMatrixRMaj out) {
        SOUND.nearest(y, out);
    }

    @Override
    public void random(RandomGenerator random, DMatrixRMaj out) {
        SOUND.random(random, out);
    }

    /** Has an acceleration within the sphere, which must not be blamed on the Hessian. */
    @Override
    public Retraction retraction() {
        return new Retraction() {
            @Override
            public boolean supports(Manifold manifold) {
                return manifold instanceof FlawedSphere;
            }

            @Override
            public void retract(TangentSpace at, DMatrixRMaj v, double t, DMatrixRMaj out) {
                SOUND.retract(at, v, t * (1 + Math.abs(t) * Linalg.norm(v)), out);
            }
        };
    }

    @Override
    public void exp(TangentSpace at, DMatrixRMaj v, double t, DMatrixRMaj out) {
        if (flaw == Flaw.EXP_IS_ONLY_A_RETRACTION) {
            SOUND.retract(at, v, t, out);
        } else {
            SOUND.exp(at, v, t, out);
        }
    }

    @Override
    public double log(TangentSpace at, DMatrixRMaj y, DMatrixRMaj out) {
        TangentSpace space = SOUND.at(at.point());
        double cosine = Linalg.dot(at.point(), y);
        space.project(Matrices.plus(y, cosine < 0 ? 1 : -1, at.point()), out);
        double sine = Linalg.norm(out);
        double angle = flaw == Flaw.LOG_BY_ARC_COSINE ? Math.acos(Math.min(1, cosine)) : Math.atan2(sine, cosine);
        if (sine == 0 && flaw != Flaw.LOG_ZERO_AT_ANTIPODE) {
            space.project(Linalg.vector(1, 2, 3, 4), out);
        }
        double length = Linalg.norm(out);
        Linalg.scale(length == 0 ? 0 : angle / length, out, out);
        return angle;
    }

    @Override
    public OptionalDouble curvature() {
        return OptionalDouble.of(flaw == Flaw.WRONG_CURVATURE ? -1 : 1);
    }

    private final class Space implements TangentSpace {
        private DMatrixRMaj point;
        private TangentSpace sound;

        Space(DMatrixRMaj x) {
            point = x;
            sound = SOUND.at(x.copy());
        }

        @Override
        public Manifold manifold() {
            return FlawedSphere.this;
        }

        @Override
        public DMatrixRMaj point() {
            return point;
        }

        @Override
        public void project(DMatrixRMaj v, DMatrixRMaj out) {
            if (flaw == Flaw.PROJECTION_NOT_TANGENT) {
                // A true projection of the right rank, but on the wrong subspace.
                SOUND.at(Linalg.vector(1, 0, 0, 0)).project(v, out);
                return;
            }
            sound.project(v, out);
            if (flaw == Flaw.PROJECTION_CHANGES_INPUT) {
                v.setTo(out);
            }
        }

        @Override
        public Hessian hessian(DMatrixRMaj euclideanGradient) {
            boolean flat =
                    flaw == Flaw.HESSIAN_WITHOUT_CURVATURE || flaw == Flaw.HESSIAN_WITHOUT_CURVATURE_OR_GEODESICS;
            return sound.hessian(flat ? euclideanGradient.createLike() : euclideanGradient);
        }

        @Override
        public boolean moveTo(DMatrixRMaj x) {
            if (flaw != Flaw.STALE_AFTER_MOVE || x != point) {
                sound = SOUND.at(x.copy());
            }
            point = x;
            return true;
        }
    }
}
