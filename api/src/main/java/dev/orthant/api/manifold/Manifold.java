package dev.orthant.api.manifold;

import dev.orthant.api.Capable;
import dev.orthant.api.InvalidInputException;
import dev.orthant.api.Shape;
import java.util.Optional;
import java.util.random.RandomGenerator;
import org.ejml.data.DMatrixRMaj;

/**
 * A Riemannian manifold whose points and tangent vectors are matrices of one shape.
 *
 * <p>Laws: {@link #nearest} and {@link #random} give points of the manifold; {@code nearest} leaves such a point where it
 * is, up to rounding; tangent vectors combine entry by entry; {@code toString()} names the manifold for people.
 *
 * <p>Capabilities: {@link Exponential}, {@link Geodesics}, {@link Quotient}, {@link OrthonormalColumns}, {@link FlatSpace},
 * {@link Border}.
 */
public interface Manifold extends Capable {
    Shape shape();

    /** Returns the dimension of every tangent space. */
    int dimension();

    /** Opens the tangent space at x. It keeps x without copying, so the caller leaves x alone while it is in use. */
    TangentSpace at(DMatrixRMaj x);

    /**
     * Writes a point of the manifold that is nearest to y; out may be y.
     *
     * @throws InvalidInputException with the cause, if y singles out no point, as 0 does not on a sphere
     */
    void nearest(DMatrixRMaj y, DMatrixRMaj out);

    /** Writes a random point; every component of the manifold can come up. */
    void random(RandomGenerator random, DMatrixRMaj out);

    /** Returns the retraction to use where none is chosen. */
    Retraction retraction();

    /** Returns a chosen retraction in the form that serves this manifold; a product applies it factor by factor. */
    default Optional<Retraction> adopt(Retraction retraction) {
        return retraction.supports(this) ? Optional.of(retraction) : Optional.empty();
    }

    /** Returns a length beyond which no single step is useful; infinite where the manifold is unbounded. */
    default double diameter() {
        return Double.POSITIVE_INFINITY;
    }
}
