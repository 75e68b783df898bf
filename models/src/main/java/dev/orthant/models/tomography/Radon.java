package dev.orthant.models.tomography;

import dev.orthant.api.Shape;
import dev.orthant.api.function.LinearOperator;
import dev.orthant.api.linalg.Linalg;
import dev.orthant.api.linalg.Parallel;
import dev.orthant.api.linalg.SparseMatrix;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicReference;
import org.ejml.data.DMatrixRMaj;
import org.jspecify.annotations.Nullable;

/**
 * The line integrals of a picture, from its pixels row by row to its sinogram row by row.
 *
 * <p>The square has eight symmetries. Only the lines of one octant are stored, and they are multiplied by all eight views
 * of the picture at once, so that each weight read from memory feeds a whole vector.
 */
public final class Radon implements LinearOperator {
    private static final int VIEWS = Ray.SYMMETRIES;
    private static final int CHUNK = 1 << 12;

    private final SparseMatrix weights;
    private final SparseMatrix transposed;
    /** For each ray, its place among the integrals of the views. */
    private final int[] rayPlaces;
    /** For each pixel, its eight places in the views. */
    private final int[] pixelPlaces;
    /** For each place in the views, its pixel, or −1 in the margin that makes the picture square. */
    private final int[] placePixels;
    /** A thread that finds these buffers taken makes its own. */
    private final AtomicReference<@Nullable Buffers> spare = new AtomicReference<>();

    private record Buffers(DMatrixRMaj views, DMatrixRMaj integrals) {}

    /** Takes angles in degrees, and detectors one pixel apart that are centred on the picture. */
    public Radon(Shape picture, double[] angles, int detectors) {
        int side = Math.max(picture.rows(), picture.columns());
        Map<Ray.Line, Integer> lines = new LinkedHashMap<>();
        this.rayPlaces = new int[Shape.of(detectors, angles.length).size()];
        // Neighbouring angles at one offset cross nearly the same pixels, which then stay in the cache.
        for (int k = 0; k < rayPlaces.length; k++) {
            Ray ray = Ray.of(angles[k % angles.length], Math.floorDiv(k, angles.length) - (detectors - 1) / 2.0);
            lines.putIfAbsent(ray.line(), lines.size());
            rayPlaces[k] = VIEWS * Objects.requireNonNull(lines.get(ray.line())) + ray.symmetry();
        }
        this.weights = LineWeights.of(List.copyOf(lines.keySet()), side);
        this.transposed = weights.transpose();
        this.pixelPlaces = new int[VIEWS * picture.size()];
        this.placePixels = new int[VIEWS * side * side];
        for (int place = 0; place < placePixels.length; place++) {
            int moved = Ray.moved(place % VIEWS, place / VIEWS, side);
            int row = moved / side - (side - picture.rows()) / 2;
            int column = moved % side - (side - picture.columns()) / 2;
            boolean inside = row >= 0 && row < picture.rows() && column >= 0 && column < picture.columns();
            placePixels[place] = inside ? row * picture.columns() + column : -1;
            if (inside) {
                pixelPlaces[VIEWS * placePixels[place] + place % VIEWS] = place;
            }
        }
    }

    @Override
    public int rows() {
        return rayPlaces.length;
    }

    @Override
    public int columns() {
        return pixelPlaces.length / VIEWS;
    }

    @Override
    public void apply(DMatrixRMaj x, DMatrixRMaj out) {
        Buffers buffers = borrow();
        for (int column = 0; column < x.numCols; column++) {
            spread(x, column, buffers.views.data);
            Linalg.multiply(weights, buffers.views, buffers.integrals);
            for (int ray = 0; ray < rayPlaces.length; ray++) {
                out.unsafe_set(ray, column, buffers.integrals.data[rayPlaces[ray]]);
            }
        }
        spare.set(buffers);
    }

    @Override
    public void adjoint(DMatrixRMaj y, DMatrixRMaj out) {
        Buffers buffers = borrow();
        for (int column = 0; column < y.numCols; column++) {
            buffers.integrals.zero();
            for (int ray = 0; ray < rayPlaces.length; ray++) {
                buffers.integrals.data[rayPlaces[ray]] += y.unsafe_get(ray, column);
            }
            Linalg.multiply(transposed, buffers.integrals, buffers.views);
            collect(buffers.views.data, column, out);
        }
        spare.set(buffers);
    }

    private void spread(DMatrixRMaj x, int column, double[] views) {
        Parallel.forEach((views.length - 1) / (VIEWS * CHUNK) + 1, chunk -> {
            int end = (int) Math.min(views.length, (chunk + 1L) * VIEWS * CHUNK);
            for (int place = chunk * VIEWS * CHUNK; place < end; place++) {
                views[place] = placePixels[place] < 0 ? 0 : x.unsafe_get(placePixels[place], column);
            }
        });
    }

    private void collect(double[] views, int column, DMatrixRMaj out) {
        Parallel.forEach((columns() - 1) / CHUNK + 1, chunk -> {
            for (int pixel = chunk * CHUNK, end = Math.min(columns(), pixel + CHUNK); pixel < end; pixel++) {
                double sum = 0;
                for (int view = 0; view < VIEWS; view++) {
                    sum += views[pixelPlaces[VIEWS * pixel + view]];
                }
                out.unsafe_set(pixel, column, sum);
            }
        });
    }

    private Buffers borrow() {
        return Objects.requireNonNullElseGet(
                spare.getAndSet(null),
                () -> new Buffers(new DMatrixRMaj(weights.columns(), VIEWS), new DMatrixRMaj(weights.rows(), VIEWS)));
    }
}
