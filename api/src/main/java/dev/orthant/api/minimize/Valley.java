package dev.orthant.api.minimize;

import dev.orthant.api.linalg.Linalg;
import dev.orthant.api.minimize.Neighbourhood.Sample;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;

/**
 * The floor of a kinked valley: the directions in which the cost is smooth. Its slope and curvature are those of the pieces
 * that meet there, weighted as in the shortest subgradient.
 *
 * <p>Sampled gradients can cancel by mere bending, as they do across a steep, curved valley however much it slopes. So
 * each is first carried back to the centre along its own piece.
 */
final class Valley {
    /** The length of a difference of gradients, in units of the box. */
    private static final double NUDGE = 1.0 / 16;
    /** Gradients that differ by this share of the largest belong to different pieces. */
    private static final double JUMP = 1e-3;

    private static final int MOST_PRODUCTS = 12;
    private static final double LONGEST_STEP = 3;

    private final Neighbourhood box;
    private final double jump;
    private final double noise;
    private final double stride;
    private final GradientHull<Sample> pieces;
    private final List<DMatrixRMaj> across = new ArrayList<>();
    private final DMatrixRMaj slope;

    Valley(Neighbourhood box, KinkSampling sampling) {
        this.box = box;
        double steepest = Linalg.norm(sampling.largest());
        this.noise = sampling.noise();
        // Along the floor a step this long strays from the kink by less than the box.
        this.stride = 0.1 / Math.sqrt(box.share());
        this.jump = Math.max(JUMP * steepest, 10 * sampling.noise());
        this.slope = sampling.shortest().createLike();
        this.pieces = new GradientHull<>(slope.getNumElements(), steepest);
        List<Sample> samples = sampling.hull().members();
        List<DMatrixRMaj> carried = samples.stream().map(this::carriedBack).toList();
        for (int round = 0, helped = 1; helped > 0 && round < 4; round++) {
            helped = 0;
            for (int j = 0; j < samples.size(); j++) {
                helped += pieces.offer(samples.get(j), carried.get(j)) ? 1 : 0;
            }
        }
        pieces.shortest(slope);
        for (DMatrixRMaj other : carried) {
            DMatrixRMaj difference = other.createLike();
            Linalg.combine(1, other, -1, carried.get(0), difference);
            project(difference);
            if (Linalg.norm(difference) > jump) {
                Linalg.scale(1 / Linalg.norm(difference), difference, difference);
                across.add(difference);
            }
        }
    }

    /** Returns the shortest subgradient at the centre, as a slope. */
    DMatrixRMaj slope() {
        return slope;
    }

    /** Tells whether the Newton step along that slope ends near the box. */
    boolean isLevel() {
        double length = Linalg.norm(slope);
        if (length <= 4 * noise / NUDGE) {
            return true;
        }
        DMatrixRMaj along = slope.createLike();
        CommonOps_DDRM.divide(slope, length, along);
        return length <= LONGEST_STEP * Math.sqrt(along.getNumElements()) * Linalg.dot(along, bend(along, NUDGE));
    }

    /**
     * A direction of length 1 along the floor.
     *
     * @param falls whether the floor surely bends downwards there
     * @param isFirm whether it bends upwards so much that the noise of the slopes cannot hide a minimiser far away
     */
    record Direction(DMatrixRMaj offset, boolean falls, boolean isFirm) {}

    /** Returns the direction of least curvature that conjugate gradients meet; nothing if the valley is a point. */
    Optional<Direction> flattest() {
        DMatrixRMaj remainder = box.randomOffset();
        project(remainder);
        double squares = Linalg.dot(remainder, remainder);
        DMatrixRMaj direction = remainder.copy();
        DMatrixRMaj flattest = null;
        double least = Double.POSITIVE_INFINITY;
        for (int k = 0; k < MOST_PRODUCTS && squares > 1e-8 && least > noise / stride; k++) {
            double length = Linalg.norm(direction);
            DMatrixRMaj unit = direction.createLike();
            Linalg.scale(1 / length, direction, unit);
            DMatrixRMaj product = bend(unit, stride);
            project(product);
            double curvature = Linalg.dot(unit, product);
            if (curvature < least) {
                least = curvature;
                flattest = unit;
            }
            Linalg.combine(1, remainder, -squares / (length * curvature), product, remainder);
            double before = squares;
            squares = Linalg.dot(remainder, remainder);
            Linalg.combine(1, remainder, squares / before, direction, direction);
        }
        return flattest == null
                ? Optional.empty()
                : Optional.of(new Direction(flattest, least < -noise / stride, 100 * least > noise));
    }

    private DMatrixRMaj carriedBack(Sample sample) {
        DMatrixRMaj change = change(sample, sample.offset(), NUDGE);
        DMatrixRMaj carried = sample.slope().copy();
        if (Linalg.norm(change) * NUDGE <= jump) {
            Linalg.combine(1, carried, -1, change, carried);
        }
        return carried;
    }

    /** Returns the pieces' weighted Hessian times a direction. A step that leaves its piece is reversed, or cut. */
    private DMatrixRMaj bend(DMatrixRMaj direction, double length) {
        DMatrixRMaj sum = direction.createLike();
        double[] weights = pieces.weights();
        for (int j = 0; j < weights.length; j++) {
            for (double step : new double[] {length, -length, length / 30, -length / 30}) {
                DMatrixRMaj change = change(pieces.members().get(j), direction, step);
                if (Linalg.norm(change) * Math.abs(step) <= jump || step == -length / 30) {
                    Linalg.combine(1, sum, weights[j], change, sum);
                    break;
                }
            }
        }
        return sum;
    }

    private DMatrixRMaj change(Sample from, DMatrixRMaj direction, double step) {
        DMatrixRMaj offset = direction.createLike();
        Linalg.combine(1, from.offset(), step, direction, offset);
        DMatrixRMaj change = box.sample(offset).slope();
        Linalg.combine(1 / step, change, -1 / step, from.slope(), change);
        return change;
    }

    private void project(DMatrixRMaj vector) {
        for (int pass = 0; pass < 2; pass++) {
            for (DMatrixRMaj normal : across) {
                Linalg.combine(1, vector, -Linalg.dot(normal, vector), normal, vector);
            }
        }
    }
}
