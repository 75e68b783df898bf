package dev.orthant.solvers.projection.box;

import dev.orthant.api.linalg.Linalg;
import org.ejml.data.DMatrixRMaj;

/** Minimises the model over the box roughly: it guesses a face, solves there, and corrects the guess a few times. */
final class FaceSearch {
    private static final int MOST_ROUNDS = 3;
    /** A face will do if clipping its minimiser takes off no more than this share of the step. */
    private static final double CLIPPED = 0.1;

    private final FaceModel model;
    private final double[] down;
    private final double[] up;
    private final DMatrixRMaj plain;
    private final DMatrixRMaj base;
    private final DMatrixRMaj correction;
    private double slope;

    FaceSearch(FaceModel model, int size) {
        this.model = model;
        this.down = new double[size];
        this.up = new double[size];
        this.plain = new DMatrixRMaj(size, 1);
        this.base = plain.createLike();
        this.correction = plain.createLike();
    }

    /** Notes the room that x has in the box, in the units of the model. */
    void standAt(DMatrixRMaj x, Limits limits, double[] perUnit) {
        double[] at = x.data;
        double[] lower = limits.lower;
        double[] upper = limits.upper;
        for (int i = 0; i < down.length; i++) {
            down[i] = (lower[i] - at[i]) * perUnit[i];
        }
        for (int i = 0; i < up.length; i++) {
            up[i] = (upper[i] - at[i]) * perUnit[i];
        }
    }

    /** Writes a step that goes downhill and stays in the box, unless the point is stationary. */
    boolean find(DMatrixRMaj gradient, DMatrixRMaj step) {
        Linalg.scale(-1 / model.theta(), gradient, plain);
        clip(plain, step);
        slope = model.theta() * Linalg.norm(step);
        holdClipped(plain, step, true);
        for (int round = 1; !model.isEmpty() && model.correct(base, correction); round++) {
            Linalg.combine(1, correction, 1, plain, correction);
            keepHeld(correction);
            clip(correction, step);
            Linalg.combine(1, correction, -1, step, base);
            boolean descends = Linalg.dot(gradient, step) < 0;
            if (descends && (round >= MOST_ROUNDS || Linalg.norm(base) <= CLIPPED * Linalg.norm(step))) {
                return true;
            }
            if (round >= MOST_ROUNDS + 2) {
                break;
            }
            holdClipped(correction, step, false);
        }
        clip(plain, step);
        return Linalg.dot(gradient, step) < 0;
    }

    /** Returns the length of the gradient's part that the box lets act. */
    double slope() {
        return slope;
    }

    private void clip(DMatrixRMaj v, DMatrixRMaj out) {
        double[] from = v.data;
        double[] to = out.data;
        for (int i = 0; i < down.length; i++) {
            to[i] = Math.min(up[i], Math.max(down[i], from[i]));
        }
    }

    private void keepHeld(DMatrixRMaj v) {
        for (int i = 0; i < down.length; i++) {
            v.data[i] = model.holds(i) ? base.data[i] : v.data[i];
        }
    }

    private void holdClipped(DMatrixRMaj wanted, DMatrixRMaj clipped, boolean freesOthers) {
        for (int i = 0; i < down.length; i++) {
            boolean holds = wanted.data[i] != clipped.data[i] || (!freesOthers && model.holds(i));
            if (holds != model.holds(i)) {
                model.toggle(i);
            }
            base.data[i] = holds ? clipped.data[i] : plain.data[i];
        }
    }
}
