package dev.orthant.app.report;

import java.io.StringWriter;
import java.util.List;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.transform.OutputKeys;
import javax.xml.transform.Transformer;
import javax.xml.transform.TransformerException;
import javax.xml.transform.TransformerFactory;
import javax.xml.transform.dom.DOMSource;
import javax.xml.transform.stream.StreamResult;
import org.apache.batik.svggen.SVGGeneratorContext;
import org.apache.batik.svggen.SVGGraphics2D;
import org.apache.batik.svggen.SVGIDGenerator;
import org.jspecify.annotations.Nullable;
import org.knowm.xchart.XYChart;
import org.w3c.dom.Document;
import org.w3c.dom.Element;
import org.w3c.dom.Node;

/** A chart as an SVG element, painted through Batik. */
final class Svg {
    private static final List<String> ENDS = List.of("x1", "y1", "x2", "y2");

    private Svg() {}

    /** The prefix keeps the identifiers of one page's charts apart. */
    static String of(XYChart chart, String prefix) {
        try {
            Document document = DocumentBuilderFactory.newDefaultNSInstance()
                    .newDocumentBuilder()
                    .newDocument();
            SVGGeneratorContext context = SVGGeneratorContext.createDefault(document);
            context.setComment(null);
            context.setPrecision(1);
            context.setIDGenerator(new SVGIDGenerator() {
                @Override
                public String generateID(String kind) {
                    return super.generateID(prefix + kind);
                }
            });
            SVGGraphics2D canvas = new SVGGraphics2D(context, false);
            chart.paint(canvas, chart.getWidth(), chart.getHeight());
            Element root = canvas.getRoot();
            root.setAttribute("viewBox", "0 0 " + chart.getWidth() + " " + chart.getHeight());
            root.setAttribute("width", Integer.toString(chart.getWidth()));
            root.setAttribute("height", Integer.toString(chart.getHeight()));
            tidy(root);
            return text(root);
        } catch (ParserConfigurationException | TransformerException e) {
            throw new IllegalStateException(e);
        }
    }

    /** XChart paints a line piece by piece. As one path it is a tenth as long, and its dashes run on. */
    private static void tidy(Element parent) {
        Element path = null;
        StringBuilder course = new StringBuilder();
        String end = "";
        for (Node child = parent.getFirstChild(), next; child != null; child = next) {
            next = child.getNextSibling();
            if (!(child instanceof Element element)) {
                continue;
            }
            if (element.getTagName().equals("defs") && !element.hasChildNodes()) {
                parent.removeChild(element);
            } else if (element.getTagName().equals("line")) {
                String from = element.getAttribute("x1") + " " + element.getAttribute("y1");
                String to = element.getAttribute("x2") + " " + element.getAttribute("y2");
                ENDS.forEach(element::removeAttribute);
                Element piece =
                        (Element) parent.getOwnerDocument().renameNode(element, element.getNamespaceURI(), "path");
                if (path != null && path.isEqualNode(piece)) {
                    parent.removeChild(piece);
                } else {
                    finish(path, course);
                    path = piece;
                    end = "";
                }
                course.append(from.equals(end) ? " " : "M" + from + "L").append(to);
                end = to;
            } else {
                tidy(element);
            }
        }
        finish(path, course);
    }

    private static void finish(@Nullable Element path, StringBuilder course) {
        if (path != null) {
            path.setAttribute("d", course.toString());
        }
        course.setLength(0);
    }

    private static String text(Element root) throws TransformerException {
        Transformer writer = TransformerFactory.newDefaultInstance().newTransformer();
        writer.setOutputProperty(OutputKeys.OMIT_XML_DECLARATION, "yes");
        StringWriter text = new StringWriter();
        writer.transform(new DOMSource(root), new StreamResult(text));
        return text.toString();
    }
}
