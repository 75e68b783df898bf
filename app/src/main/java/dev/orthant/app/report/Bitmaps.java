package dev.orthant.app.report;

import dev.orthant.api.picture.GreyImage;
import java.awt.Graphics2D;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import javax.imageio.ImageIO;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import org.knowm.xchart.XYChart;

/** Charts and images as PNG. */
final class Bitmaps {
    /** Some 300 dots an inch across a column of a paper. */
    private static final int MAGNIFICATION = 3;

    private Bitmaps() {}

    static byte[] of(XYChart chart) {
        BufferedImage image = new BufferedImage(
                MAGNIFICATION * chart.getWidth(), MAGNIFICATION * chart.getHeight(), BufferedImage.TYPE_INT_RGB);
        Graphics2D canvas = image.createGraphics();
        canvas.scale(MAGNIFICATION, MAGNIFICATION);
        chart.paint(canvas, chart.getWidth(), chart.getHeight());
        canvas.dispose();
        return encode(image);
    }

    /** Averages blocks of pixels, if a side is longer than allowed. */
    static byte[] of(GreyImage grey, int longestSide) {
        int block = (Math.max(grey.rows(), grey.columns()) - 1) / longestSide + 1;
        BufferedImage image = new BufferedImage(
                (grey.columns() - 1) / block + 1, (grey.rows() - 1) / block + 1, BufferedImage.TYPE_BYTE_GRAY);
        for (int y = 0; y < image.getHeight(); y++) {
            for (int x = 0; x < image.getWidth(); x++) {
                image.getRaster().setSample(x, y, 0, Math.rint(255 * mean(grey, y * block, x * block, block)));
            }
        }
        return encode(image);
    }

    private static double mean(GreyImage grey, int top, int left, int side) {
        int rows = Math.min(side, grey.rows() - top);
        int columns = Math.min(side, grey.columns() - left);
        double sum = 0;
        for (int k = 0; k < rows * columns; k++) {
            sum += grey.brightness(top + k / columns, left + k % columns);
        }
        return sum / (rows * columns);
    }

    private static byte[] encode(BufferedImage image) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ImageOutputStream out = new MemoryCacheImageOutputStream(bytes)) {
            ImageIO.write(image, "png", out);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }
}
