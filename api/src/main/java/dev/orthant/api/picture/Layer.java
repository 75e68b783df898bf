package dev.orthant.api.picture;

import java.util.List;
import org.ejml.data.DMatrixRMaj;

/** Points of a {@link Diagram} that are drawn in one way. Law: a point that is not finite breaks a line. */
public final class Layer {
    /** How a layer is drawn. */
    public enum Style {
        /** A thin line in the background, such as a level curve. */
        GUIDE,
        /** The edge of a set. */
        OUTLINE,
        LINE,
        /** A line whose points are steps, and whose end is marked. */
        ROUTE,
        /** Single points, which may have labels. */
        MARKS
    }

    private final Style style;
    private final String name;
    private final double[] x;
    private final double[] y;
    private final List<String> labels;

    Layer(Style style, String name, List<DMatrixRMaj> points, List<String> labels) {
        this.style = style;
        this.name = name;
        this.x = points.stream().mapToDouble(point -> point.get(0)).toArray();
        this.y = points.stream().mapToDouble(point -> point.get(1)).toArray();
        this.labels = List.copyOf(labels);
    }

    public Style style() {
        return style;
    }

    /** Returns the name for the legend, which is empty if the layer has no place there. */
    public String name() {
        return name;
    }

    public int size() {
        return x.length;
    }

    public double x(int point) {
        return x[point];
    }

    public double y(int point) {
        return y[point];
    }

    /** Returns the labels of the first points, the most important first. */
    public List<String> labels() {
        return labels;
    }
}
