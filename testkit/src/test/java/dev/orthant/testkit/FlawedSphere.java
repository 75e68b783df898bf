package dev.orthant.testkit;

import dev.orthant.api.Shape;
import dev.orthant.api.linalg.Linalg;
import dev.orthant.api.manifold.Geodesics;
import dev.orthant.api.manifold.Manifold;
import dev.orthant.api.manifold.OrthonormalColumns;
import dev.orthant.api.manifold.Quotient;
import dev.orthant.api.manifold.Retraction;
import dev.orthant.api.manifold.TangentSpace;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import org.ejml.data.DMatrixRMaj;

/** A sphere with one chosen flaw, or none. */
record FlawedSphere(ManifoldFlaw flaw) implements Manifold, Geodesics {
    static final FlatTimesSphere SOUND = new FlatTimesSphere(0, 4);

    private static final SharedScratch SCRATCH = new SharedScratch();

    @Override
    public <T> Optional<T> as(Class<T> type) {
        Object capabilities = switch (flaw) {
            case NONE_WITHOUT_GEODESICS, HESSIAN_WITHOUT_CURVATURE_OR_GEODESICS -> new Object();
            case ALIGN_MOVES_THE_POINT -> (Quotient) (x, y, out) -> out.setTo(x);
            case COLUMNS_TOO_LONG -> new OrthonormalColumns() {};
            default -> this;
        };
        return Optional.of(capabilities).filter(type::isInstance).map(type::cast);
    }

    @Override
    public Shape shape() {
        return SOUND.shape();
    }

    @Override
    public int dimension() {
        return flaw == ManifoldFlaw.DIMENSION_TOO_LARGE ? 4 : 3;
    }

    @Override
    public double diameter() {
        return flaw == ManifoldFlaw.NO_DIAMETER ? 0 : Math.PI;
    }

    @Override
    public TangentSpace at(DMatrixRMaj x) {
        return new FlawedSpace(this, x);
    }

    @Override
    public void nearest(DMatrixRMaj y, DMatrixRMaj out) {
        double length = Linalg.norm(y);
        switch (flaw) {
            case NEAREST_FLIPS_SIGN -> Linalg.scale(-1 / length, y, out);
            case NEAREST_JUMPS -> Linalg.scale((Math.abs(length - 1) < 1e-12 ? 1 : -1) / length, y, out);
            case NEAREST_DIVIDES_BY_ZERO -> Linalg.scale(1 / length, y, out);
            case NEAREST_SHARES_SCRATCH -> SOUND.nearest(SCRATCH.pass(y), out);
            default -> SOUND.nearest(y, out);
        }
    }

    @Override
    public void random(RandomGenerator random, DMatrixRMaj out) {
        SOUND.random(flaw == ManifoldFlaw.RANDOM_IGNORES_SEED ? new SplittableRandom() : random, out);
        if (flaw == ManifoldFlaw.RANDOM_NOT_NORMALISED || flaw == ManifoldFlaw.COLUMNS_TOO_LONG) {
            Linalg.scale(1.001, out, out);
        }
    }

    /** Has an acceleration within the sphere, which must not be blamed on the Hessian. */
    @Override
    public Retraction retraction() {
        return new Retraction() {
            @Override
            public boolean supports(Manifold manifold) {
                return manifold instanceof FlawedSphere && flaw != ManifoldFlaw.RETRACTION_OF_ANOTHER_MANIFOLD;
            }

            @Override
            public void retract(TangentSpace at, DMatrixRMaj v, double t, DMatrixRMaj out) {
                SOUND.retract(at, v, t * (1 + Math.abs(t) * Linalg.norm(v)), out);
            }
        };
    }

    @Override
    public void exp(TangentSpace at, DMatrixRMaj v, double t, DMatrixRMaj out) {
        switch (flaw) {
            case EXP_IS_ONLY_A_RETRACTION -> SOUND.retract(at, v, t, out);
            case EXP_TOO_FAST -> SOUND.exp(at, v, 2 * t, out);
            default -> SOUND.exp(at, v, t, out);
        }
    }

    @Override
    public double log(TangentSpace at, DMatrixRMaj y, DMatrixRMaj out) {
        TangentSpace space = SOUND.at(at.point());
        double cosine = Linalg.dot(at.point(), y);
        space.project(Matrices.plus(y, cosine < 0 ? 1 : -1, at.point()), out);
        double sine = Linalg.norm(out);
        double angle =
                flaw == ManifoldFlaw.LOG_BY_ARC_COSINE ? Math.acos(Math.min(1, cosine)) : Math.atan2(sine, cosine);
        if (sine == 0 && flaw != ManifoldFlaw.LOG_ZERO_AT_ANTIPODE) {
            space.project(Linalg.vector(1, 2, 3, 4), out);
        }
        double length = Linalg.norm(out);
        double factor = switch (flaw) {
            case LOG_IS_ONLY_A_PROJECTION -> 1;
            case LOG_POINTS_BACK -> -angle / length;
            case LOG_DIVIDES_BY_ZERO -> angle / sine;
            default -> length == 0 ? 0 : angle / length;
        };
        Linalg.scale(factor, out, out);
        return angle;
    }

    @Override
    public void addLogs(TangentSpace at, List<DMatrixRMaj> points, Weights weights, DMatrixRMaj sum) {
        if (flaw == ManifoldFlaw.LOGS_OVERWRITE_THE_SUM) {
            sum.zero();
        }
        Geodesics.super.addLogs(at, points, weights, sum);
    }

    @Override
    public OptionalDouble curvature() {
        return OptionalDouble.of(flaw == ManifoldFlaw.WRONG_CURVATURE ? -1 : 1);
    }
}
