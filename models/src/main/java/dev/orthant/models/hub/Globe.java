package dev.orthant.models.hub;

import dev.orthant.api.linalg.Linalg;
import org.ejml.data.DMatrixRMaj;

/** Converts between degrees and unit vectors. The poles and the date line give one vector, however they are written. */
public final class Globe {
    private Globe() {}

    public static DMatrixRMaj point(double latitude, double longitude) {
        double ring = sine(latitude, 1);
        return Linalg.vector(ring * sine(longitude, 1), ring * sine(longitude, 0), sine(latitude, 0));
    }

    /** Returns latitude and longitude. */
    public static DMatrixRMaj degrees(DMatrixRMaj point) {
        double[] p = point.data;
        return Linalg.vector(
                Math.toDegrees(Math.atan2(p[2], Math.hypot(p[0], p[1]))), Math.toDegrees(Math.atan2(p[1], p[0])));
    }

    /** Returns the sine of an angle plus some right angles, exact at the multiples of 90°. */
    private static double sine(double degrees, int rightAngles) {
        long quarters = Math.round(degrees / 90);
        double rest = Math.toRadians(degrees - 90.0 * quarters);
        return switch (Math.floorMod(quarters + rightAngles, 4)) {
            case 0 -> Math.sin(rest);
            case 1 -> Math.cos(rest);
            case 2 -> 0 - Math.sin(rest);
            default -> 0 - Math.cos(rest);
        };
    }
}
