package dev.orthant.solvers.equilibrium.steps;

import dev.orthant.api.linalg.Linalg;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BooleanSupplier;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;

/**
 * Extrapolates from the latest changes of the point and of its residual. An extrapolation stands if its residual sets a record,
 * or keeps under a bound whose sum is finite; otherwise an averaged step is taken.
 */
public final class AndersonStep implements BooleanSupplier {
    private static final double RIDGE = 1e-13;
    /** After this many refusals in a row the memory is taken to mislead. */
    private static final int MOST_REFUSALS = 3;
    /** No extrapolation is longer than this multiple of the point and its residual. */
    private static final double WILDEST = 1e6;

    private final Walk walk;
    private final Image image;
    private final int memory;
    /** Changes of the residual, of norm 1, and the changes of the image that went with them. */
    private final List<DMatrixRMaj> shifts = new ArrayList<>();

    private final List<DMatrixRMaj> moves = new ArrayList<>();
    private final DMatrixRMaj gram;
    private final DMatrixRMaj residual;
    private final DMatrixRMaj previous;
    private final DMatrixRMaj leap;
    private long stored;
    private long rises;
    private long refusals;
    private double first = Double.NaN;
    private double record;

    public AndersonStep(Walk walk, int memory) {
        this.walk = walk;
        this.image = new Image(walk);
        this.memory = Math.min(memory, walk.x().getNumElements());
        this.gram = new DMatrixRMaj(this.memory, this.memory);
        this.residual = walk.x().createLike();
        this.previous = residual.createLike();
        this.leap = residual.createLike();
    }

    /** Takes a step, and tells whether the point has moved. */
    @Override
    public boolean getAsBoolean() {
        if (Double.isNaN(first)) {
            residual.setTo(image.residual(walk.here()));
            first = Linalg.norm(residual);
            record = first;
        }
        previous.setTo(walk.x());
        boolean hasLeapt = stored > 0 && extrapolate() && walk.accept();
        refusals = hasLeapt ? 0 : refusals + 1;
        if (!hasLeapt) {
            stored = refusals % MOST_REFUSALS == 0 ? 0 : stored;
            if (!image.approach(0.5)) {
                return false;
            }
        }
        remember(image.residual(walk.here()));
        return true;
    }

    private boolean extrapolate() {
        int count = (int) Math.min(stored, memory);
        DMatrixRMaj matrix = CommonOps_DDRM.extract(gram, 0, count, 0, count);
        DMatrixRMaj overlaps = new DMatrixRMaj(count, 1);
        DMatrixRMaj weights = overlaps.createLike();
        for (int k = 0; k < count; k++) {
            matrix.add(k, k, RIDGE);
            overlaps.data[k] = Linalg.dot(shifts.get(k), residual);
        }
        if (!CommonOps_DDRM.solve(matrix, overlaps, weights)) {
            return false;
        }
        leap.setTo(residual);
        for (int k = 0; k < count; k++) {
            Linalg.combine(1, leap, weights.data[k], moves.get(k), leap);
        }
        double now = Linalg.norm(residual);
        double length = Linalg.norm(leap);
        for (double share = Math.min(1, WILDEST * (walk.size() + now) / length); share > 0; share /= 4) {
            walk.tryProjected(walk.x(), -share, leap);
            if (!walk.isTrialFinite()) {
                return false;
            }
            DMatrixRMaj next = image.residual(walk.trial());
            double then = Linalg.norm(next);
            // Far from all fixed points the residual may be bounded, and tells of an overshoot only by pointing back.
            boolean hasOvershot =
                    then > now / 2 && share * length > 10 * now && Linalg.dot(next, leap) < -then * length / 2;
            if (!hasOvershot) {
                return then <= (1 - 1e-6) * record
                        || then <= Math.min(2 * now, 10 * first / Math.pow((double) ++rises, 1.1));
            }
        }
        return false;
    }

    private void remember(DMatrixRMaj latest) {
        int slot = (int) (stored % memory);
        if (slot == shifts.size()) {
            shifts.add(residual.createLike());
            moves.add(residual.createLike());
        }
        DMatrixRMaj shift = shifts.get(slot);
        Linalg.combine(1, latest, -1, residual, shift);
        Linalg.combine(1, walk.x(), -1, previous, -1, shift, moves.get(slot));
        residual.setTo(latest);
        record = Math.min(record, Linalg.norm(residual));
        double length = Linalg.norm(shift);
        if (!(length > 1e-14 * Linalg.norm(residual))) {
            stored = 0;
            return;
        }
        CommonOps_DDRM.divide(shift, length);
        CommonOps_DDRM.divide(moves.get(slot), length);
        stored++;
        for (int k = 0; k < Math.min(stored, memory); k++) {
            double overlap = Linalg.dot(shift, shifts.get(k));
            gram.set(slot, k, overlap);
            gram.set(k, slot, overlap);
        }
    }
}
