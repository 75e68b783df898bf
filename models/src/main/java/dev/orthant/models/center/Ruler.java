package dev.orthant.models.center;

import dev.orthant.api.InvalidInputException;
import dev.orthant.api.linalg.Dense;
import dev.orthant.api.linalg.Linalg;
import dev.orthant.api.manifold.Geodesics;
import dev.orthant.api.manifold.Manifold;
import dev.orthant.api.manifold.Quotient;
import dev.orthant.api.manifold.TangentSpace;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.ejml.data.DMatrixRMaj;

/** A distance on a manifold, with what the derivatives of a sum of distances need. */
public abstract class Ruler {
    private final OptionalDouble curvature;

    private Ruler(OptionalDouble curvature) {
        this.curvature = curvature;
    }

    /** Measures along shortest geodesics. Its offsets are tangent vectors. */
    public static Ruler geodesic(Manifold manifold) {
        Geodesics geodesics = manifold.as(Geodesics.class)
                .orElseThrow(() -> new InvalidInputException(
                        "manifold", manifold + " has no geodesic distance in closed form; set distance to chordal"));
        return new Ruler(geodesics.curvature()) {
            @Override
            double offset(TangentSpace at, DMatrixRMaj y, DMatrixRMaj out) {
                return geodesics.log(at, y, out);
            }

            @Override
            void addOffsets(TangentSpace at, List<DMatrixRMaj> points, Geodesics.Weights weights, DMatrixRMaj sum) {
                geodesics.addLogs(at, points, weights, sum);
            }

            @Override
            boolean isRiemannian() {
                return true;
            }
        };
    }

    /** Measures straight lines. Its offsets lie in the surrounding space, which is flat. */
    public static Ruler chordal(Manifold manifold) {
        Optional<Quotient> quotient = manifold.as(Quotient.class);
        return new Ruler(quotient.isPresent() ? OptionalDouble.empty() : OptionalDouble.of(0)) {
            @Override
            double offset(TangentSpace at, DMatrixRMaj y, DMatrixRMaj out) {
                if (quotient.isPresent()) {
                    quotient.get().align(at.point(), y, out);
                }
                Linalg.combine(1, quotient.isPresent() ? out : y, -1, at.point(), out);
                return Linalg.norm(out);
            }

            @Override
            boolean isRiemannian() {
                return false;
            }
        };
    }

    /** Writes the vector from the space's point to y, and returns its length. */
    abstract double offset(TangentSpace at, DMatrixRMaj y, DMatrixRMaj out);

    /** Adds a multiple of each point's offset. */
    void addOffsets(TangentSpace at, List<DMatrixRMaj> points, Geodesics.Weights weights, DMatrixRMaj sum) {
        DMatrixRMaj offset = sum.createLike();
        for (int i = 0; i < points.size(); i++) {
            Linalg.combine(1, sum, weights.of(i, offset(at, points.get(i), offset)), offset, sum);
        }
    }

    abstract boolean isRiemannian();

    final double inner(TangentSpace at, DMatrixRMaj u, DMatrixRMaj v) {
        return isRiemannian() ? at.inner(u, v) : Linalg.dot(u, v);
    }

    /** Returns the point's own size in this measure: a change of its last digits moves it by about ε times that. */
    final double size(TangentSpace at) {
        double plain = Linalg.norm(at.point());
        if (!isRiemannian() || plain == 0) {
            return plain;
        }
        DMatrixRMaj shaken = Dense.entries(
                at.point().numRows, at.point().numCols, (i, j) -> at.point().get(i, j) * Math.cos(i + j));
        DMatrixRMaj tangent = shaken.createLike();
        at.project(shaken, tangent);
        double length = Linalg.norm(tangent);
        return length > 1e-8 * plain ? plain * at.norm(tangent) / length : plain;
    }

    final boolean hasHessian() {
        return curvature.isPresent();
    }

    /** Returns the second derivative of d²/2 across the line to a point at distance d; along the line it is 1. */
    final double bendAcross(double distance) {
        double k = curvature.orElseThrow();
        double angle = Math.sqrt(Math.abs(k)) * distance;
        return angle == 0 ? 1 : angle / (k > 0 ? Math.tan(angle) : Math.tanh(angle));
    }
}
