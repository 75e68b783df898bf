package dev.orthant.models.center;

import dev.orthant.api.function.Evaluation;
import dev.orthant.api.linalg.Linalg;
import dev.orthant.api.manifold.TangentSpace;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.MatrixFeatures_DDRM;

/** A {@link DistanceSum} at one point. */
final class DistanceSumAt implements Evaluation {
    private final DistanceSum sum;
    private final Pulls pulls;
    private final DMatrixRMaj gradient;
    private DMatrixRMaj point;
    private double value;
    private boolean isSummed;

    DistanceSumAt(DistanceSum sum, DMatrixRMaj x) {
        this.sum = sum;
        this.pulls = sum.points().pulls(sum.ruler(), sum.squared(), x);
        this.point = x;
        this.gradient = x.createLike();
    }

    @Override
    public boolean moveTo(DMatrixRMaj x) {
        point = x;
        pulls.moveTo(x);
        isSummed = false;
        return true;
    }

    @Override
    public double value() {
        addUp();
        return value;
    }

    @Override
    public void gradient(DMatrixRMaj out) {
        addUp();
        out.setTo(gradient);
    }

    @Override
    public void hessian(DMatrixRMaj u, DMatrixRMaj out) {
        pulls.hessian(u, out);
    }

    private void addUp() {
        if (isSummed) {
            return;
        }
        DistanceSum.Pass known = sum.latest().get();
        if (known != null && MatrixFeatures_DDRM.isEquals(known.point(), point)) {
            value = known.value();
            gradient.setTo(known.gradient());
        } else {
            makePass();
        }
        isSummed = true;
    }

    private void makePass() {
        Pulls.Total total = pulls.sum(gradient);
        value = total.value();
        if (sum.ruler().isRiemannian()) {
            // The terms cancel near a centre, and their rounding errors are not tangent.
            pulls.space().project(gradient, gradient);
        }
        if (!sum.squared() && total.weightHere() > 0) {
            shortenBy(total.weightHere(), pulls.space());
        }
        if (pulls.isWorthKeeping()) {
            sum.latest().set(new DistanceSum.Pass(point.copy(), value, gradient.copy()));
        }
    }

    /** On a data point the subgradients form a ball, of that point's weight, around the pull of the others. */
    private void shortenBy(double radius, TangentSpace at) {
        DMatrixRMaj tangent = gradient.createLike();
        at.project(gradient, tangent);
        double pull = Math.sqrt(sum.ruler().inner(at, tangent, tangent));
        double excess = pull - radius;
        Linalg.scale(excess <= 8 * Math.ulp(1.0) * sum.points().totalWeight() ? 0 : excess / pull, gradient, gradient);
    }
}
