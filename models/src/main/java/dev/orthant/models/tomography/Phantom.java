package dev.orthant.models.tomography;

import dev.orthant.api.Shape;
import java.util.List;
import org.ejml.data.DMatrixRMaj;

/** The head phantom of Shepp and Logan (1974), with the stronger contrasts of Toft (1996). */
public final class Phantom {
    /** An ellipse in the square from −1 to 1, turned anticlockwise, which adds tenths of white. */
    private record Ellipse(int tenths, double halfWidth, double halfHeight, double x, double y, double degrees) {
        boolean holds(double atX, double atY) {
            double cos = Math.cos(Math.toRadians(degrees));
            double sin = Math.sin(Math.toRadians(degrees));
            double along = ((atX - x) * cos + (atY - y) * sin) / halfWidth;
            double across = ((atY - y) * cos - (atX - x) * sin) / halfHeight;
            return along * along + across * across <= 1;
        }
    }

    private static final List<Ellipse> ELLIPSES = List.of(
            new Ellipse(10, 0.69, 0.92, 0, 0, 0),
            new Ellipse(-8, 0.6624, 0.874, 0, -0.0184, 0),
            new Ellipse(-2, 0.11, 0.31, 0.22, 0, -18),
            new Ellipse(-2, 0.16, 0.41, -0.22, 0, 18),
            new Ellipse(1, 0.21, 0.25, 0, 0.35, 0),
            new Ellipse(1, 0.046, 0.046, 0, 0.1, 0),
            new Ellipse(1, 0.046, 0.046, 0, -0.1, 0),
            new Ellipse(1, 0.046, 0.023, -0.08, -0.605, 0),
            new Ellipse(1, 0.023, 0.023, 0, -0.606, 0),
            new Ellipse(1, 0.023, 0.046, 0.06, -0.605, 0));

    private Phantom() {}

    /** Returns a square picture with values from 0 to 1. */
    public static DMatrixRMaj of(int size) {
        DMatrixRMaj picture = Shape.of(size, size).zeros();
        for (int i = 0; i < picture.data.length; i++) {
            double x = (2 * (i % size) + 1.0) / size - 1;
            double y = 1 - (2 * Math.floorDiv(i, size) + 1.0) / size;
            int tenths = 0;
            for (Ellipse ellipse : ELLIPSES) {
                tenths += ellipse.holds(x, y) ? ellipse.tenths : 0;
            }
            picture.data[i] = tenths / 10.0;
        }
        return picture;
    }
}
