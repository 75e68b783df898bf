package dev.orthant.sets.maps;

import dev.orthant.api.Shape;
import dev.orthant.api.linalg.Linalg;
import java.util.Arrays;
import org.ejml.data.DMatrixRMaj;

/** Guesses the limit of an iteration by reduced-rank extrapolation, which is exact for an affine map once the steps span. */
final class Extrapolation {
    private final DMatrixRMaj firstImage;
    private final DMatrixRMaj firstStep;
    /** Changes of the step, made orthonormal, and the same combinations of the changes of the image. */
    private final DMatrixRMaj[] steps;

    private final DMatrixRMaj[] images;
    private int count = -1;

    Extrapolation(Shape shape, int capacity) {
        this.firstImage = shape.zeros();
        this.firstStep = shape.zeros();
        this.steps = new DMatrixRMaj[capacity];
        this.images = new DMatrixRMaj[capacity];
        Arrays.setAll(steps, k -> shape.zeros());
        Arrays.setAll(images, k -> shape.zeros());
    }

    void clear() {
        count = -1;
    }

    /** Records a point with its image, and tells whether more would add nothing. */
    boolean add(DMatrixRMaj point, DMatrixRMaj image) {
        if (count < 0) {
            firstImage.setTo(image);
            Linalg.combine(1, image, -1, point, firstStep);
            count = 0;
            return false;
        }
        DMatrixRMaj step = steps[count];
        DMatrixRMaj shift = images[count];
        Linalg.combine(1, image, -1, point, -1, firstStep, step);
        Linalg.combine(1, image, -1, firstImage, shift);
        double whole = Linalg.norm(step);
        for (int pass = 0; pass < 2; pass++) {
            for (int j = 0; j < count; j++) {
                double part = Linalg.dot(steps[j], step);
                Linalg.combine(1, step, -part, steps[j], step);
                Linalg.combine(1, shift, -part, images[j], shift);
            }
        }
        double fresh = Linalg.norm(step);
        if (!(fresh > 1e-10 * whole && fresh > 1e-15 * Linalg.norm(image))) {
            return true;
        }
        Linalg.scale(1 / fresh, step, step);
        Linalg.scale(1 / fresh, shift, shift);
        return ++count == steps.length;
    }

    /** Writes the combination of the images whose steps combine to the shortest. */
    void write(DMatrixRMaj out) {
        out.setTo(firstImage);
        for (int j = 0; j < count; j++) {
            Linalg.combine(1, out, -Linalg.dot(steps[j], firstStep), images[j], out);
        }
    }
}
