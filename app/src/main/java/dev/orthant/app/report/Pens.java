package dev.orthant.app.report;

import com.google.common.primitives.Floats;
import java.awt.BasicStroke;
import java.awt.Color;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** Gives each name a colour and a dash of its own, the same in every chart. */
final class Pens {
    /** Okabe and Ito's colours, which most colour-blind readers can tell apart, without their yellow. */
    private static final int[] COLOURS = {0x0072B2, 0xD55E00, 0x009E73, 0xCC79A7, 0xE69F00, 0x56B4E9, 0x222222};

    private static final float[][] DASHES = {{1, 0}, {6, 3}, {1.5f, 3}, {8, 3, 1.5f, 3}};

    private final List<String> names;

    Pens(List<String> first) {
        this.names = new ArrayList<>(first);
    }

    Color colour(String name) {
        return new Color(COLOURS[indexOf(name) % COLOURS.length]);
    }

    BasicStroke stroke(String name) {
        int round = indexOf(name) / COLOURS.length % DASHES.length;
        return new BasicStroke(
                1.7f, BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND, 10, round == 0 ? null : DASHES[round], 0);
    }

    /** Returns a sample of the line, as SVG. */
    String swatch(String name) {
        float[] dash = DASHES[indexOf(name) / COLOURS.length % DASHES.length];
        return String.format(
                Locale.ROOT,
                "<svg class=\"pen\" width=\"26\" height=\"8\"><path d=\"M0 4h26\" stroke=\"#%06x\" stroke-width=\"2.5\" stroke-dasharray=\"%s\"/></svg>",
                colour(name).getRGB() & 0xFFFFFF,
                Floats.join(" ", dash));
    }

    private int indexOf(String name) {
        if (!names.contains(name)) {
            names.add(name);
        }
        return names.indexOf(name);
    }
}
