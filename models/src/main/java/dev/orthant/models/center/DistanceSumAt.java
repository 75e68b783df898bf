package dev.orthant.models.center;

import dev.orthant.api.function.Evaluation;
import dev.orthant.api.linalg.Linalg;
import dev.orthant.api.linalg.Parallel;
import dev.orthant.api.manifold.TangentSpace;
import java.util.Arrays;
import java.util.concurrent.atomic.AtomicReference;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.MatrixFeatures_DDRM;
import org.jspecify.annotations.Nullable;

/** A {@link DistanceSum} at one point. One pass over the data gives the value and the gradient, and prepares the Hessian. */
final class DistanceSumAt implements Evaluation {
    private static final double EPSILON = Math.ulp(1.0);
    private static final int CHUNK_ENTRIES = 1 << 12;
    private static final int MOST_CHUNKS = 32;

    private final Sample sample;
    private final Ruler ruler;
    private final boolean squared;
    private final AtomicReference<DistanceSum.@Nullable Pass> latest;
    private final Chunk[] chunks;
    private final DMatrixRMaj gradient;
    /** The offsets to all points, one after another; empty without a Hessian. */
    private final double[] offsets;

    private final double[] distances;
    /** The Hessian is {@code across} times the identity, plus these multiples of the projections on the offsets. */
    private final double[] along;

    private DMatrixRMaj point;
    private double value;
    private double across;
    private boolean isSummed;
    private boolean isBent;

    DistanceSumAt(DistanceSum sum, DMatrixRMaj x) {
        this.sample = sum.sample();
        this.ruler = sum.ruler();
        this.squared = sum.squared();
        this.latest = sum.latest();
        this.point = x;
        this.gradient = x.createLike();
        this.offsets = new double[ruler.hasHessian() ? Math.multiplyExact(sample.size(), x.getNumElements()) : 0];
        this.distances = new double[sample.size()];
        this.along = new double[sample.size()];
        long entries = (long) sample.size() * x.getNumElements();
        this.chunks = new Chunk[(int) Math.min(Math.min(MOST_CHUNKS, sample.size()), 1 + entries / CHUNK_ENTRIES)];
        Arrays.setAll(chunks, Chunk::new);
    }

    @Override
    public boolean moveTo(DMatrixRMaj x) {
        point = x;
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
        Parallel.forEach(chunks.length, k -> chunks[k].bendAlong(u));
        Linalg.scale(across, u, out);
        for (Chunk chunk : chunks) {
            Linalg.combine(1, out, 1, chunk.total, out);
        }
    }

    private void sum() {
        if (isSummed) {
            return;
        }
        DistanceSum.Pass known = latest.get();
        if (known != null && MatrixFeatures_DDRM.isEquals(known.point(), point)) {
            value = known.value();
            gradient.setTo(known.gradient());
            isSummed = true;
            return;
        }
        Parallel.forEach(chunks.length, k -> chunks[k].measure());
        double weightHere = 0;
        value = 0;
        gradient.zero();
        for (Chunk chunk : chunks) {
            value += chunk.value;
            weightHere += chunk.weightHere;
            Linalg.combine(1, gradient, 1, chunk.total, gradient);
        }
        if (ruler.isRiemannian()) {
            // The terms cancel near a centre, and their rounding errors are not tangent.
            chunks[0].space.project(gradient, gradient);
        }
        if (!squared && weightHere > 0) {
            shortenBy(weightHere, chunks[0].space, chunks[0].offset);
        }
        if (chunks.length > 1 && !ruler.hasHessian()) {
            latest.set(new DistanceSum.Pass(point.copy(), value, gradient.copy()));
        }
        isSummed = true;
    }

    /** On a data point the subgradients form a ball, of that point's weight, around the pull of the others. */
    private void shortenBy(double radius, TangentSpace space, DMatrixRMaj scratch) {
        space.project(gradient, scratch);
        double pull = Math.sqrt(ruler.inner(space, scratch, scratch));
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

    /** One thread's share of the points. */
    private final class Chunk {
        private final int from;
        private final int to;
        private final DMatrixRMaj offset = point.createLike();
        private final DMatrixRMaj total = point.createLike();
        private TangentSpace space = sample.manifold().at(point);
        private double value;
        private double lost;
        private double touching;
        private double weightHere;

        Chunk(int index) {
            this.from = (int) ((long) distances.length * index / chunks.length);
            this.to = (int) ((long) distances.length * (index + 1) / chunks.length);
        }

        void measure() {
            space = space.moveTo(point) ? space : sample.manifold().at(point);
            touching = squared ? 0 : 4 * EPSILON * ruler.size(space);
            lost = 0;
            value = 0;
            weightHere = 0;
            total.zero();
            if (offsets.length == 0) {
                ruler.addOffsets(space, sample.points(from, to), (i, distance) -> enter(from + i, distance), total);
                return;
            }
            for (int i = from, size = offset.getNumElements(); i < to; i++) {
                Linalg.combine(1, total, enter(i, ruler.offset(space, sample.point(i), offset)), offset, total);
                System.arraycopy(offset.data, 0, offsets, i * size, size);
            }
        }

        /** Counts a point's term, and returns the multiple of its offset that is its gradient. */
        private double enter(int index, double distance) {
            double weight = sample.weight(index);
            // Kahan's summation keeps the value smooth over many points.
            double term = weight * (squared ? distance * distance : distance) - lost;
            lost = (value + term) - value - term;
            value += term;
            if (distance <= touching) {
                weightHere += weight;
                distances[index] = 0;
                return 0;
            }
            distances[index] = distance;
            return squared ? -2 * weight : -weight / distance;
        }

        void bendAlong(DMatrixRMaj u) {
            int size = offset.getNumElements();
            total.zero();
            for (int i = from; i < to; i++) {
                if (along[i] != 0) {
                    System.arraycopy(offsets, i * size, offset.data, 0, size);
                    double share = ruler.inner(space, offset, u) / distances[i] / distances[i];
                    Linalg.combine(1, total, along[i] * share, offset, total);
                }
            }
        }
    }
}
