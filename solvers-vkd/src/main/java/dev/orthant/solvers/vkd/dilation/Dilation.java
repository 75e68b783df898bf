package dev.orthant.solvers.vkd.dilation;

import dev.orthant.api.linalg.Linalg;
import dev.orthant.api.linalg.Parallel;
import java.util.ArrayList;
import java.util.List;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;

/**
 * Shor's space dilation: B ← B (I + (1/ρ − 1) ξξᵀ), where ξ is the unit change of the gradient Bᵀg.
 *
 * <p>A turn makes one pass over B, panel by panel. While a panel is in the cache it takes the update that the last turn left
 * pending and gives its share of every product. The products with the newest B follow from these in O(n).
 *
 * <p>Law: only the shape of B matters, so it is kept near norm 1 by powers of two, which round nothing.
 */
final class Dilation {
    private static final int PANEL_ENTRIES = 1 << 15;
    private static final int MOST_BANDS = 8;
    private static final int RESCALE_BELOW = -8;

    private final double shrink;
    private final double eta;
    private final List<Band> bands = new ArrayList<>();
    private final DMatrixRMaj gradient;
    private final DMatrixRMaj stretched;
    private final DMatrixRMaj axis;
    private final DMatrixRMaj axisImage;
    private final DMatrixRMaj pendingRow;
    private final DMatrixRMaj image;
    private boolean isIdentity = true;
    private double pendingWeight;
    private double rescale = 1;
    private double stretch = 1;

    /** Some rows of Bᵀ, with room for their entries of a vector. */
    private record Panel(int first, DMatrixRMaj rows, DMatrixRMaj entries) {}

    /** The panels of one thread, and their part of each sum. The cut depends on the size alone, and so do the results. */
    private final class Band {
        private final List<Panel> panels = new ArrayList<>();
        private final DMatrixRMaj gradientPart = image.createLike();
        private final DMatrixRMaj changePart = image.createLike();
        private double squares;

        void sweep() {
            gradientPart.zero();
            changePart.zero();
            squares = 0;
            for (Panel panel : panels) {
                update(panel);
                DMatrixRMaj entries = panel.entries;
                squares += Linalg.dot(panel.rows, panel.rows);
                Linalg.multiply(panel.rows, gradient, entries);
                Linalg.multiplyTransA(1, panel.rows, entries, 1, gradientPart);
                for (int i = 0, at = panel.first; i < entries.numRows; i++, at++) {
                    axis.data[at] = entries.data[i] - rescale * stretched.data[at];
                    stretched.data[at] = entries.data[i];
                    entries.data[i] = axis.data[at];
                }
                Linalg.multiplyTransA(1, panel.rows, entries, 1, changePart);
            }
        }

        private void update(Panel panel) {
            if (isIdentity) {
                panel.rows.zero();
                for (int i = 0; i < panel.rows.numRows; i++) {
                    panel.rows.set(i, panel.first + i, 1);
                }
            } else {
                System.arraycopy(axis.data, panel.first, panel.entries.data, 0, panel.rows.numRows);
                Linalg.multiply(rescale * pendingWeight, panel.entries, pendingRow, rescale, panel.rows);
            }
        }
    }

    /** Makes B = I. It returns to that when ‖Bᵀg‖ ≤ η ‖B‖ ‖g‖, in the Frobenius norm over √n. */
    Dilation(int size, double rho, double eta) {
        this.shrink = 1 / rho - 1;
        this.eta = eta;
        this.gradient = new DMatrixRMaj(size, 1);
        this.stretched = gradient.createLike();
        this.axis = gradient.createLike();
        this.axisImage = gradient.createLike();
        this.image = gradient.createLike();
        this.pendingRow = DMatrixRMaj.wrap(1, size, axisImage.data);
        int height = Math.max(8, PANEL_ENTRIES / size / 8 * 8);
        int panels = (size + height - 1) / height;
        int bandCount = Math.min(panels, MOST_BANDS);
        for (int k = 0; k < panels; k++) {
            if ((long) k * bandCount / panels == bands.size()) {
                bands.add(new Band());
            }
            int rows = Math.min(height, size - k * height);
            bands.get(bands.size() - 1)
                    .panels
                    .add(new Panel(k * height, new DMatrixRMaj(rows, size), new DMatrixRMaj(rows, 1)));
        }
    }

    /** Returns to B = I at a point with this gradient, and writes the unit direction −g/‖g‖. */
    void reset(DMatrixRMaj g, DMatrixRMaj direction) {
        isIdentity = true;
        rescale = 1;
        stretch = 1;
        System.arraycopy(g.data, 0, stretched.data, 0, stretched.numRows);
        double length = Linalg.norm(g);
        for (int i = 0; i < stretched.numRows; i++) {
            direction.data[i] = -g.data[i] / length;
        }
    }

    /**
     * Dilates for a new gradient, which is not 0, and writes the unit direction along −BBᵀg.
     *
     * @return the factor by which a step of fixed length in the stretched space has grown; 1 after a reset
     */
    double turn(DMatrixRMaj g, DMatrixRMaj direction) {
        System.arraycopy(g.data, 0, gradient.data, 0, gradient.numRows);
        Parallel.forEach(bands.size(), band -> bands.get(band).sweep());
        isIdentity = false;
        double squares = gather();
        double change = Linalg.norm(axis);
        // A change that is mere rounding has no direction.
        pendingWeight = change > 1e-14 * Linalg.norm(stretched) ? shrink : 0;
        if (pendingWeight != 0) {
            CommonOps_DDRM.divide(axis, change);
            CommonOps_DDRM.divide(axisImage, change);
            double along = Linalg.dot(axis, stretched);
            double twice = shrink * (2 + shrink);
            Linalg.combine(1, stretched, shrink * along, axis, stretched);
            Linalg.combine(1, image, twice * along, axisImage, image);
            squares += twice * Linalg.dot(axisImage, axisImage);
        }
        double size = Math.sqrt(squares / image.numRows);
        double slope = Linalg.norm(stretched);
        double length = Linalg.norm(image);
        if (!(slope > eta * size * Linalg.norm(g) && Linalg.dot(image, gradient) > 0)) {
            reset(g, direction);
            return 1;
        }
        for (int i = 0; i < image.numRows; i++) {
            direction.data[i] = -image.data[i] / length;
        }
        double before = rescale * stretch;
        stretch = length / slope;
        int exponent = Math.getExponent(size);
        rescale = exponent < RESCALE_BELOW ? Math.scalb(1.0, -exponent) : 1;
        return stretch / before;
    }

    /** Adds up the bands' sums in order, and returns the squared Frobenius norm of B. */
    private double gather() {
        image.zero();
        axisImage.zero();
        double squares = 0;
        for (Band band : bands) {
            Linalg.combine(1, image, 1, band.gradientPart, image);
            Linalg.combine(1, axisImage, 1, band.changePart, axisImage);
            squares += band.squares;
        }
        return squares;
    }
}
