package dev.orthant.models;

import dev.orthant.api.InvalidInputException;
import dev.orthant.api.Shape;
import dev.orthant.api.feasibility.SplitFeasibility;
import dev.orthant.api.linalg.Linalg;
import dev.orthant.api.picture.GreyImage;
import dev.orthant.api.picture.Picture;
import dev.orthant.api.picture.Route;
import dev.orthant.api.problem.Model;
import dev.orthant.api.set.ConvexSet;
import dev.orthant.sets.Box;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.jspecify.annotations.Nullable;

/**
 * To reconstruct a picture from its sinogram: a {@link SplitFeasibility} problem with bounds on the pixels as C, and a band
 * around the measurements as Q. Users see a point as a matrix of pixels.
 *
 * <p>Law: every picture within the bounds that explains the measurements to within the band is a solution.
 */
public final class Tomography extends Model {
    private final Shape picture;
    private final @Nullable DMatrixRMaj original;

    private Tomography(Builder builder) {
        super(SplitFeasibility.of(builder.pixels(), builder.scanner.operator(), builder.band()));
        this.picture = builder.scanner.pictureShape();
        this.original = builder.original;
    }

    /** Begins to describe the reconstruction from these measurements. */
    public static Builder builder(Scanner scanner, DMatrixRMaj sinogram) {
        return new Builder(scanner, scanner.sinogramShape().conform("sinogram", sinogram));
    }

    @Override
    public Shape shape() {
        return picture;
    }

    @Override
    public DMatrixRMaj admit(String key, DMatrixRMaj given) {
        return DMatrixRMaj.wrap(picture.size(), 1, picture.conform(key, given).data);
    }

    @Override
    public DMatrixRMaj present(DMatrixRMaj x) {
        return DMatrixRMaj.wrap(picture.rows(), picture.columns(), Arrays.copyOf(x.data, picture.size()));
    }

    /** Adds the {@code rms-error} of the pixels, if the original is known. */
    @Override
    public Map<String, Object> details(DMatrixRMaj x) {
        Map<String, Object> details = new LinkedHashMap<>(super.details(x));
        if (original != null) {
            details.put("rms-error", distance(x, original) / Math.sqrt(picture.size()));
        }
        return details;
    }

    /** Shows the original, if it is known, and each reconstruction in the same greys. */
    @Override
    public List<Picture> pictures(List<Route> routes) {
        DMatrixRMaj standard = original != null ? original : routes.get(0).end();
        double black = CommonOps_DDRM.elementMin(standard);
        double white = CommonOps_DDRM.elementMax(standard);
        List<Picture> pictures = new ArrayList<>();
        if (original != null) {
            pictures.add(GreyImage.of("The original", original, black, white));
        }
        for (Route route : routes) {
            pictures.add(GreyImage.of("The reconstruction by " + route.name(), present(route.end()), black, white));
        }
        return pictures;
    }

    /** Collects the settings. */
    public static final class Builder {
        private final Scanner scanner;
        private final DMatrixRMaj sinogram;
        private double lower;
        private double upper = Double.POSITIVE_INFINITY;
        private double band = 0.002;
        private @Nullable DMatrixRMaj original;

        private Builder(Scanner scanner, DMatrixRMaj sinogram) {
            this.scanner = scanner;
            this.sinogram = sinogram;
        }

        /** Bounds the pixels; by default they are at least 0. */
        public Builder bounds(double least, double greatest) {
            if (!(least <= greatest)) {
                throw new InvalidInputException("upper", "upper is " + greatest + ", which is below lower, " + least);
            }
            lower = least;
            upper = greatest;
            return this;
        }

        /** Sets how far a measurement may be off, as a share of the largest; the default is 0.002. */
        public Builder band(double share) {
            if (!(share >= 0 && Double.isFinite(share))) {
                throw new InvalidInputException("band", "band must be finite and at least 0, not " + share);
            }
            band = share;
            return this;
        }

        /** Names the picture that was scanned, for the error in the details. */
        public Builder original(DMatrixRMaj image) {
            original = scanner.pictureShape().conform("image", image);
            return this;
        }

        public Tomography build() {
            return new Tomography(this);
        }

        private ConvexSet pixels() {
            return new Box(lower, upper);
        }

        private ConvexSet band() {
            double width = band * Linalg.maxAbs(sinogram);
            DMatrixRMaj least = Linalg.vector(sinogram.data);
            DMatrixRMaj greatest = least.copy();
            CommonOps_DDRM.add(least, -width);
            CommonOps_DDRM.add(greatest, width);
            return new Box(least, greatest);
        }
    }
}
