package dev.orthant.models.center;

import dev.orthant.api.linalg.Linalg;
import dev.orthant.api.linalg.Parallel;
import dev.orthant.api.manifold.TangentSpace;
import java.util.Arrays;
import org.ejml.data.DMatrixRMaj;

/** The pulls of points in memory. One pass over them gives the value and the gradient, and prepares the Hessian. */
final class SamplePulls implements Pulls {
    private static final double EPSILON = Math.ulp(1.0);
    private static final int CHUNK_ENTRIES = 1 << 12;
    private static final int MOST_CHUNKS = 32;

    private final Sample sample;
    private final Ruler ruler;
    private final boolean squared;
    private final Chunk[] chunks;

    /** The offsets to all points, one after another; empty without a Hessian. */
    private final double[] offsets;

    private final double[] distances;

    /** The Hessian is {@code across} times the identity, plus these multiples of the projections on the offsets. */
    private final double[] along;

    private DMatrixRMaj point;
    private double across;
    private boolean isMeasured;
    private boolean isBent;

    SamplePulls(Sample sample, Ruler ruler, boolean squared, DMatrixRMaj x) {
        this.sample = sample;
        this.ruler = ruler;
        this.squared = squared;
        this.point = x;
        this.offsets = new double[ruler.hasHessian() ? Math.multiplyExact(sample.size(), x.getNumElements()) : 0];
        this.distances = new double[sample.size()];
        this.along = new double[sample.size()];
        long entries = (long) sample.size() * x.getNumElements();
        this.chunks = new Chunk[(int) Math.min(Math.min(MOST_CHUNKS, sample.size()), 1 + entries / CHUNK_ENTRIES)];
        Arrays.setAll(chunks, Chunk::new);
    }

    @Override
    public void moveTo(DMatrixRMaj x) {
        point = x;
        isMeasured = false;
        isBent = false;
    }

    @Override
    public Total sum(DMatrixRMaj gradient) {
        measure();
        double value = 0;
        double weightHere = 0;
        gradient.zero();
        for (Chunk chunk : chunks) {
            value += chunk.value;
            weightHere += chunk.weightHere;
            Linalg.combine(1, gradient, 1, chunk.total, gradient);
        }
        return new Total(value, weightHere);
    }

    @Override
    public TangentSpace space() {
        return chunks[0].space;
    }

    @Override
    public void hessian(DMatrixRMaj u, DMatrixRMaj out) {
        bend();
        Parallel.forEach(chunks.length, k -> chunks[k].bendAlong(u));
        Linalg.scale(across, u, out);
        for (Chunk chunk : chunks) {
            Linalg.combine(1, out, 1, chunk.bent, out);
        }
    }

    @Override
    public boolean isWorthKeeping() {
        return chunks.length > 1 && !ruler.hasHessian();
    }

    private void measure() {
        if (!isMeasured) {
            Parallel.forEach(chunks.length, k -> chunks[k].measure());
            isMeasured = true;
        }
    }

    private void bend() {
        measure();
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
        private final DMatrixRMaj bent = point.createLike();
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
            bent.zero();
            for (int i = from; i < to; i++) {
                if (along[i] != 0) {
                    System.arraycopy(offsets, i * size, offset.data, 0, size);
                    double share = ruler.inner(space, offset, u) / distances[i] / distances[i];
                    Linalg.combine(1, bent, along[i] * share, offset, bent);
                }
            }
        }
    }
}
