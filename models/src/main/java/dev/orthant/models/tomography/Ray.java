package dev.orthant.models.tomography;

/**
 * A line x cos θ + y sin θ = s, as the image of one with θ in [0°, 45°] and s ≥ 0 under a symmetry of the square.
 *
 * @param symmetry its bits tell whether to swap x and y, and then whether to negate each
 */
record Ray(Line line, int symmetry) {
    static final int SYMMETRIES = 8;

    private static final int SWAP = 4;
    private static final int NEGATE_X = 2;
    private static final int NEGATE_Y = 1;
    /** Angles that differ by less than the inverse of this, in degrees, are the same. */
    private static final double TICKS = 1e11;

    /** A line in the first octant. */
    record Line(long ticks, double offset) {
        double radians() {
            return Math.toRadians((double) ticks / TICKS);
        }
    }

    static Ray of(double degrees, double offset) {
        double turned = (degrees % 360 + (offset < 0 ? 540 : 360)) % 360;
        int symmetry = 0;
        if (turned > 180) {
            turned = 360 - turned;
            symmetry |= NEGATE_Y;
        }
        if (turned > 90) {
            turned = 180 - turned;
            symmetry |= NEGATE_X;
        }
        if (turned > 45) {
            turned = 90 - turned;
            symmetry |= SWAP;
        }
        return new Ray(new Line(Math.round(turned * TICKS), Math.abs(offset)), symmetry);
    }

    /** Returns where a symmetry takes a pixel of a square picture; pixels count row by row, and y points up. */
    static int moved(int symmetry, int pixel, int side) {
        int right = pixel % side;
        int up = side - 1 - pixel / side;
        int x = (symmetry & SWAP) == 0 ? right : up;
        int y = (symmetry & SWAP) == 0 ? up : right;
        int column = (symmetry & NEGATE_X) == 0 ? x : side - 1 - x;
        int row = (symmetry & NEGATE_Y) == 0 ? side - 1 - y : y;
        return row * side + column;
    }
}
