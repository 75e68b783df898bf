package dev.orthant.models.center;

import dev.orthant.api.function.Evaluation;
import dev.orthant.api.linalg.Linalg;
import dev.orthant.api.manifold.TangentSpace;
import org.ejml.data.DMatrixRMaj;

/** A {@link DistanceSum} at one point. One pass over the data gives the value and the gradient, and prepares the Hessian. */
final class DistanceSumAt implements Evaluation {
    private static final double EPSILON = Math.ulp(1.0);

    private final Sample sample;
    private final Ruler ruler;
    private final boolean squared;
    private final DMatrixRMaj offset;
    private final DMatrixRMaj gradient;
    /** The offsets to all points, one after another; empty without a Hessian. */
    private final double[] offsets;

    private final double[] distances;
    /** The Hessian is {@code across} times the identity, plus these multiples of the projections on the offsets. */
    private final double[] along;

    private TangentSpace space;
    private double value;
    private double across;
    private boolean isSummed;
    private boolean isBent;

    DistanceSumAt(DistanceSum sum, DMatrixRMaj x) {
        this.sample = sum.sample();
        this.ruler = sum.ruler();
        this.squared = sum.squared();
        this.space = sample.manifold().at(x);
        this.offset = x.createLike();
        this.gradient = x.createLike();
        this.offsets = new double[ruler.hasHessian() ? Math.multiplyExact(sample.size(), x.getNumElements()) : 0];
        this.distances = new double[sample.size()];
        this.along = new double[sample.size()];
    }

    @Override
    public boolean moveTo(DMatrixRMaj x) {
        space = space.moveTo(x) ? space : sample.manifold().at(x);
        isSummed = false;
        isBent = false;
        return true;
    }

    @Override
    public double value() {
        sum();
        return value;
    }

    @Override
    public void gradient(DMatrixRMaj out) {
        sum();
        out.setTo(gradient);
    }

    @Override
    public void hessian(DMatrixRMaj u, DMatrixRMaj out) {
        bend();
        int size = offset.getNumElements();
        Linalg.scale(across, u, out);
        for (int i = 0; i < distances.length; i++) {
            if (along[i] != 0) {
                System.arraycopy(offsets, i * size, offset.data, 0, size);
                double share = ruler.inner(space, offset, u) / distances[i] / distances[i];
                Linalg.combine(1, out, along[i] * share, offset, out);
            }
        }
    }

    private void sum() {
        if (isSummed) {
            return;
        }
        int size = offset.getNumElements();
        double touching = squared ? 0 : 4 * EPSILON * Linalg.norm(space.point());
        double weightHere = 0;
        double lost = 0;
        value = 0;
        gradient.zero();
        for (int i = 0; i < distances.length; i++) {
            double distance = ruler.offset(space, sample.point(i), offset);
            double weight = sample.weight(i);
            // Kahan's summation keeps the value smooth over many points.
            double term = weight * (squared ? distance * distance : distance) - lost;
            lost = (value + term) - value - term;
            value += term;
            if (distance <= touching) {
                weightHere += weight;
                distances[i] = 0;
            } else {
                Linalg.combine(1, gradient, squared ? -2 * weight : -weight / distance, offset, gradient);
                distances[i] = distance;
            }
            if (offsets.length > 0) {
                System.arraycopy(offset.data, 0, offsets, i * size, size);
            }
        }
        if (ruler.isRiemannian()) {
            // The terms cancel near a centre, and their rounding errors are not tangent.
            space.project(gradient, gradient);
        }
        if (!squared && weightHere > 0) {
            shortenBy(weightHere);
        }
        isSummed = true;
    }

    /** On a data point the subgradients form a ball, of that point's weight, around the pull of the others. */
    private void shortenBy(double radius) {
        space.project(gradient, offset);
        double pull = Math.sqrt(ruler.inner(space, offset, offset));
        double excess = pull - radius;
        Linalg.scale(excess <= 8 * EPSILON * sample.totalWeight() ? 0 : excess / pull, gradient, gradient);
    }

    private void bend() {
        sum();
        if (isBent) {
            return;
        }
        across = 0;
        for (int i = 0; i < distances.length; i++) {
            double weight = sample.weight(i);
            double bend = ruler.bendAcross(distances[i]);
            if (squared) {
                across += 2 * weight * bend;
                along[i] = 2 * weight * (1 - bend);
            } else {
                along[i] = distances[i] == 0 ? 0 : -weight * bend / distances[i];
                across -= along[i];
            }
        }
        isBent = true;
    }
}
