package dev.orthant.api.picture;

import org.ejml.data.DMatrixRMaj;

/** A matrix shown as grey pixels, its first row on top. Law: values beyond black and white are shown as those. */
public final class GreyImage implements Picture {
    private final String title;
    private final DMatrixRMaj values;
    private final double black;
    private final double white;

    private GreyImage(String title, DMatrixRMaj values, double black, double white) {
        this.title = title;
        this.values = values.copy();
        this.black = black;
        this.white = white;
    }

    public static GreyImage of(String title, DMatrixRMaj values, double black, double white) {
        return new GreyImage(title, values, black, white);
    }

    @Override
    public String title() {
        return title;
    }

    public int rows() {
        return values.numRows;
    }

    public int columns() {
        return values.numCols;
    }

    /** Returns a pixel's brightness, from 0 to 1. */
    public double brightness(int row, int column) {
        double share = (values.get(row, column) - black) / (white - black);
        return share > 0 ? Math.min(1, share) : 0;
    }
}
