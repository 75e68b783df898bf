package dev.orthant.app.report;

import dev.orthant.api.InvalidInputException;
import dev.orthant.api.picture.Diagram;
import dev.orthant.api.picture.GreyImage;
import dev.orthant.api.picture.Picture;
import dev.orthant.api.set.EmptySetException;
import dev.orthant.api.solver.Trial;
import java.awt.image.BufferedImage;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.knowm.xchart.XYChart;

/** All the figures of some trials: the problem's own pictures, and the plots of convergence. */
public final class Gallery {
    private static final int MOST_PICTURES = 12;

    final List<Figure> pictures = new ArrayList<>();
    final List<Figure> plots;
    final Pens pens;

    /** A problem that fails to draw itself costs a warning and its pictures, but not the rest. */
    public Gallery(List<Trial> trials, Consumer<String> warnings) {
        this.plots = Convergence.figures(trials);
        this.pens = new Pens(trials.stream().map(Trial::name).toList());
        try {
            Map<String, List<Picture>> drawn = Trial.pictures(trials, MOST_PICTURES);
            drawn.forEach((names, own) -> own.stream()
                    .limit(MOST_PICTURES)
                    .forEach(picture -> pictures.add(
                            new Figure(picture, picture.title() + (drawn.size() > 1 ? ": " + names : "")))));
        } catch (EmptySetException nothingToShow) {
            pictures.clear();
        } catch (RuntimeException e) {
            warnings.accept("the problem could not draw its picture: " + e);
        }
    }

    /** Refuses early, so that no run is wasted, where Java cannot measure text. */
    public static void requireFonts() {
        System.setProperty("java.awt.headless", "true");
        try {
            new BufferedImage(1, 1, BufferedImage.TYPE_INT_RGB)
                    .createGraphics()
                    .getFontMetrics()
                    .stringWidth("0");
        } catch (LinkageError | InternalError | RuntimeException e) {
            throw new InvalidInputException("charts need fonts, and Java finds none; on Debian, install "
                    + "fontconfig, libharfbuzz0b and fonts-dejavu-core (" + e.getMessage() + ")");
        }
    }

    /** Returns the files that {@code --plots} writes, by name: each chart as SVG and PNG, and each image as PNG. */
    public Map<String, byte[]> files() {
        Map<String, byte[]> files = new LinkedHashMap<>();
        for (Figure figure : Stream.concat(pictures.stream(), plots.stream()).toList()) {
            String name = figure.slug();
            for (int copy = 2; files.containsKey(name + ".png"); copy++) {
                name = figure.slug() + "-" + copy;
            }
            if (figure.picture() instanceof Diagram diagram) {
                XYChart chart = Charts.of(figure, diagram, pens, true);
                files.put(name + ".svg", Svg.of(chart, "").getBytes(StandardCharsets.UTF_8));
                files.put(name + ".png", Bitmaps.of(chart));
            } else if (figure.picture() instanceof GreyImage image) {
                files.put(name + ".png", Bitmaps.of(image, Integer.MAX_VALUE));
            }
        }
        return files;
    }
}
