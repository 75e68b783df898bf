package dev.orthant.app.report;

import dev.orthant.api.picture.Diagram;
import dev.orthant.api.picture.Layer;
import dev.orthant.api.picture.Layer.Style;
import dev.orthant.app.output.Numerals;
import dev.orthant.app.output.SafeText;
import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.knowm.xchart.XYChart;
import org.knowm.xchart.XYSeries;
import org.knowm.xchart.internal.chartpart.Annotation;
import org.knowm.xchart.style.AxesChartStyler;
import org.knowm.xchart.style.XYStyler;
import org.knowm.xchart.style.lines.SeriesLines;
import org.knowm.xchart.style.markers.SeriesMarkers;

/** Draws a diagram with XChart. */
final class Charts {
    static final int WIDTH = 460;
    static final int HEIGHT = 330;

    private static final Font FONT = new Font(Font.SANS_SERIF, Font.PLAIN, 12);
    private static final Color GUIDE = new Color(0xA3AFBB);
    private static final Color INK = new Color(0x222222);
    /** The most points of all lines in one chart, which keeps a report small. */
    private static final int MOST_POINTS = 3000;

    private static final int MOST_DOTS = 40;

    private final Figure figure;
    private final Diagram diagram;
    private final Pens pens;
    private final XYChart chart;
    private final double[] across;
    private final double[] up;

    private Charts(Figure figure, Diagram diagram, Pens pens, boolean hasLegend) {
        this.figure = figure;
        this.diagram = diagram;
        this.pens = pens;
        List<String> names = hasLegend ? namesIn(diagram) : List.of();
        int longest =
                names.stream().mapToInt(name -> shortened(name).length()).max().orElse(0);
        this.chart = new XYChart(
                WIDTH + (names.size() > 1 ? 60 + 7 * longest : 0), Math.max(HEIGHT, 20 * names.size() + 60));
        this.across = range(0, figure.isLogX());
        this.up = range(1, figure.isLogY());
        style(names.size() > 1);
        diagram.layers().forEach(this::add);
        roundTicks();
    }

    /** Without a legend, the page shows one as text, which can wrap. */
    static XYChart of(Figure figure, Diagram diagram, Pens pens, boolean hasLegend) {
        return new Charts(figure, diagram, pens, hasLegend).chart;
    }

    static List<String> namesIn(Diagram diagram) {
        return diagram.layers().stream()
                .filter(layer -> layer.size() > 0)
                .map(Layer::name)
                .filter(name -> !name.isEmpty())
                .distinct()
                .toList();
    }

    private double[] range(int axis, boolean isLogarithmic) {
        if (!diagram.corners().isEmpty()) {
            return diagram.corners().stream()
                    .mapToDouble(corner -> corner.get(axis))
                    .toArray();
        }
        DoubleSummaryStatistics seen = diagram.layers().stream()
                .flatMapToDouble(layer -> IntStream.range(0, layer.size()).mapToDouble(axis == 0 ? layer::x : layer::y))
                .filter(number -> Math.abs(number) < 1e300)
                .summaryStatistics();
        double low = seen.getCount() == 0 ? 0 : seen.getMin();
        double high = seen.getCount() == 0 ? 1 : seen.getMax();
        if (isLogarithmic) {
            // With fewer decades the ticks would fall between them.
            return new double[] {Math.min(Math.floor(low), Math.ceil(high) - 4), Math.ceil(high)};
        }
        double margin = high - low > 1e-9 * Math.abs(low) + 1e-300 ? 0 : low == 0 ? 1 : Math.abs(low);
        return new double[] {low - margin, high + margin};
    }

    private void style(boolean hasLegend) {
        chart.setXAxisTitle(shortened(diagram.xLabel()));
        chart.setYAxisTitle(shortened(diagram.yLabel()));
        XYStyler style = chart.getStyler();
        style.setChartBackgroundColor(Color.WHITE)
                .setChartFontColor(INK)
                .setChartPadding(8)
                .setMarkerSize(5)
                .setLocale(Locale.ROOT);
        style.setChartTitleVisible(false).setPlotContentSize(diagram.corners().isEmpty() ? 0.94 : 1);
        style.setLegendVisible(hasLegend)
                .setLegendFont(FONT)
                .setLegendBorderColor(Color.WHITE)
                .setLegendPadding(5);
        style.setAnnotationTextFont(FONT.deriveFont(11f));
        style.setAxisTitleFont(FONT)
                .setAxisTickLabelsFont(FONT)
                .setAxisTicksLineVisible(false)
                .setPlotTicksMarksVisible(false);
        style.setPlotGridLinesVisible(diagram.corners().isEmpty());
        style.setPlotGridLinesColor(new Color(0xE8E8E8)).setPlotGridLinesStroke(new BasicStroke(1));
        style.setXAxisMin(across[0]).setXAxisMax(across[1]).setYAxisMin(up[0]).setYAxisMax(up[1]);
        style.setYAxisLabelAlignment(AxesChartStyler.TextAlignment.Right);
        style.setXAxisTickMarkSpacingHint(70).setYAxisTickMarkSpacingHint(50);
        style.setXAxisTickLabelsFormattingFunction(tick -> label(tick, figure.isLogX(), across));
        style.setYAxisTickLabelsFormattingFunction(tick -> label(tick, figure.isLogY(), up));
    }

    /** XChart puts its ticks on the data if that is evenly spaced, which suits only a few whole steps. */
    private void roundTicks() {
        double width = across[1] - across[0];
        if (width > 5
                || across[0] % 1 != 0
                || across[1] % 1 != 0
                || figure.isLogX()
                || diagram.layers().size() != 1) {
            double[] x = {across[0], across[0] + width / 7, across[1]};
            XYSeries unseen = chart.addSeries("\n", x, new double[] {up[0], up[0] + (up[1] - up[0]) / 7, up[1]});
            unseen.setMarker(SeriesMarkers.NONE).setLineStyle(SeriesLines.NONE).setShowInLegend(false);
        }
    }

    private static String label(double tick, boolean isExponent, double[] range) {
        if (!isExponent) {
            return Numerals.of(
                    Math.abs(tick) < 1e-9 * (range[1] - range[0]) ? 0 : tick,
                    Math.abs(tick) > 1e3 * (range[1] - range[0]) ? 12 : 6);
        }
        return Math.abs(tick - Math.rint(tick)) < 1e-9
                ? Numerals.of(Math.pow(10, Math.rint(tick)), 1)
                : Numerals.of(Math.pow(10, tick), 2);
    }

    private void add(Layer layer) {
        int[] shown = visible(layer);
        if (shown.length == 0) {
            return;
        }
        XYSeries series = series(layer, shown);
        if (layer.style() == Style.GUIDE) {
            series.setLineColor(GUIDE).setLineStyle(new BasicStroke(0.8f));
        } else if (layer.style() == Style.OUTLINE) {
            series.setLineColor(INK).setLineStyle(new BasicStroke(1.3f));
        } else if (layer.style() == Style.MARKS) {
            series.setMarker(SeriesMarkers.CIRCLE).setLineStyle(SeriesLines.NONE);
            addLabels(layer);
        } else if (layer.size() <= MOST_DOTS) {
            series.setMarker(SeriesMarkers.CIRCLE);
        }
        if (layer.style() == Style.ROUTE) {
            chart.addAnnotation(
                    new Ring(layer.x(layer.size() - 1), layer.y(layer.size() - 1), pens.colour(layer.name())));
        }
    }

    private XYSeries series(Layer layer, int[] shown) {
        String name = shortened(layer.name());
        boolean isListed = !name.isEmpty();
        // XChart wants names that differ.
        while (name.isEmpty() || chart.getSeries(name) != null) {
            name += " ";
        }
        XYSeries series = chart.addSeries(
                name,
                Arrays.stream(shown)
                        .mapToDouble(i -> isDrawable(layer, i) ? layer.x(i) : across[0])
                        .toArray(),
                Arrays.stream(shown)
                        .mapToDouble(i -> isDrawable(layer, i) ? layer.y(i) : Double.NaN)
                        .toArray());
        Color colour = layer.name().isEmpty() ? INK : pens.colour(layer.name());
        series.setMarker(SeriesMarkers.NONE).setMarkerColor(colour).setLineColor(colour);
        series.setLineStyle(layer.name().isEmpty() ? new BasicStroke(1.7f) : pens.stroke(layer.name()));
        series.setShowInLegend(isListed);
        return series;
    }

    /** Leaves out points that lie too close to the one before, and more of them if a line has too many. */
    private int[] visible(Layer layer) {
        int allowed = layer.style() == Style.GUIDE
                ? MOST_POINTS
                : Math.max(150, MOST_POINTS / diagram.layers().size());
        int[] shown = apart(layer, layer.style() == Style.GUIDE ? 3 : 1);
        int stride = (shown.length - 1) / allowed + 1;
        return IntStream.range(0, shown.length)
                // An odd stride keeps both sides of a zigzag.
                .filter(k -> k % (stride | 1) == 0 || k == shown.length - 1 || isAtBreak(layer, shown[k]))
                .map(k -> shown[k])
                .toArray();
    }

    private boolean isAtBreak(Layer layer, int point) {
        return !(isDrawable(layer, point - 1) && isDrawable(layer, point) && isDrawable(layer, point + 1));
    }

    private int[] apart(Layer layer, double pixels) {
        IntStream.Builder shown = IntStream.builder();
        for (int i = 0, last = -1; i < layer.size(); i++) {
            boolean isEnd = last < 0 || i == layer.size() - 1 || !isDrawable(layer, i + 1);
            if (isEnd
                    || !(Math.hypot(
                                    WIDTH * (layer.x(i) - layer.x(last)) / (across[1] - across[0]),
                                    HEIGHT * (layer.y(i) - layer.y(last)) / (up[1] - up[0]))
                            < pixels)) {
                shown.add(i);
                last = i;
            }
        }
        return shown.build().toArray();
    }

    private void addLabels(Layer layer) {
        if (!layer.labels().isEmpty()) {
            chart.addAnnotation(new Labels(layer));
        }
    }

    /** A dashed line to a point far outside the chart would take ages to paint. */
    private boolean isDrawable(Layer layer, int point) {
        return Math.abs(layer.x(point) - across[0]) < 100 * (across[1] - across[0])
                && Math.abs(layer.y(point) - up[0]) < 100 * (up[1] - up[0]);
    }

    static String shortened(String text) {
        String line = SafeText.line(text);
        return line.codePointCount(0, line.length()) <= 60
                ? line
                : line.substring(0, line.offsetByCodePoints(0, 59)) + "…";
    }

    /** The end of a route. */
    private static final class Ring extends Annotation {
        private final double x;
        private final double y;
        private final Color colour;

        Ring(double x, double y, Color colour) {
            super(false);
            this.x = x;
            this.y = y;
            this.colour = colour;
        }

        @Override
        public void paint(Graphics2D canvas) {
            canvas.setColor(colour);
            canvas.setStroke(new BasicStroke(1.7f));
            canvas.drawOval(getXAxisScreenValue(x) - 6, getYAxisScreenValue(y) - 6, 12, 12);
        }
    }
}
