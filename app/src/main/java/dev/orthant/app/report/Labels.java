package dev.orthant.app.report;

import dev.orthant.api.picture.Layer;
import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import org.knowm.xchart.internal.chartpart.Annotation;

/** Writes each label of a layer on a free side of its point, or not at all. */
final class Labels extends Annotation {
    private static final int CLEARANCE = 8;

    private final Layer layer;

    Labels(Layer layer) {
        super(false);
        this.layer = layer;
    }

    @Override
    public void paint(Graphics2D canvas) {
        canvas.setFont(styler.getAnnotationTextFont());
        canvas.setColor(styler.getChartFontColor());
        List<Rectangle2D> taken = new ArrayList<>();
        for (int i = 0; i < layer.size(); i++) {
            taken.add(new Rectangle2D.Double(
                    getXAxisScreenValue(layer.x(i)) - 3, getYAxisScreenValue(layer.y(i)) - 3, 6, 6));
        }
        int left = getXAxisScreenValue(chart.getStyler().getXAxisMin());
        int top = getYAxisScreenValue(chart.getStyler().getYAxisMax());
        Rectangle2D frame = new Rectangle2D.Double(
                left,
                top,
                getXAxisScreenValue(chart.getStyler().getXAxisMax()) - left,
                getYAxisScreenValue(chart.getStyler().getYAxisMin()) - top);
        for (int i = 0; i < layer.labels().size(); i++) {
            String label = Charts.shortened(layer.labels().get(i));
            sides(taken.get(i), canvas.getFontMetrics().stringWidth(label), 11).stream()
                    .filter(side -> frame.contains(side) && taken.stream().noneMatch(side::intersects))
                    .findFirst()
                    .ifPresent(side -> {
                        canvas.drawString(label, (float) side.getMinX(), (float) side.getMaxY() - 2);
                        taken.add(side);
                    });
        }
    }

    private static List<Rectangle2D> sides(Rectangle2D point, double width, double height) {
        double x = point.getCenterX();
        double y = point.getCenterY();
        return List.of(
                new Rectangle2D.Double(x + CLEARANCE, y - height / 2, width, height),
                new Rectangle2D.Double(x - CLEARANCE - width, y - height / 2, width, height),
                new Rectangle2D.Double(x - width / 2, y - CLEARANCE - height, width, height),
                new Rectangle2D.Double(x - width / 2, y + CLEARANCE, width, height));
    }
}
