package dev.orthant.app.yaml;

import dev.orthant.app.yaml.Node.Mapping;
import dev.orthant.app.yaml.Node.Scalar;
import dev.orthant.app.yaml.Node.Sequence;
import java.util.Collection;
import java.util.function.Function;
import java.util.stream.Collectors;

/** A node on one line, with long lists cut short. */
public final class Outline {
    private static final int MOST_ITEMS = 8;
    private static final int LONGEST = 1000;

    private Outline() {}

    public static String of(Node node) {
        String text;
        if (node instanceof Mapping mapping) {
            text = joined(
                    mapping.entries().entrySet(), entry -> entry.getKey() + ": " + of(entry.getValue()), "{", "}");
        } else if (node instanceof Sequence sequence) {
            text = joined(sequence.items(), Outline::of, "[", "]");
        } else {
            text = ((Scalar) node).text();
        }
        return text.length() > LONGEST ? text.substring(0, LONGEST) + " …" : text;
    }

    private static <T> String joined(Collection<T> items, Function<T, String> text, String open, String close) {
        String rest = items.size() > MOST_ITEMS ? ", … " + (items.size() - MOST_ITEMS) + " more" : "";
        return items.stream().limit(MOST_ITEMS).map(text).collect(Collectors.joining(", ", open, rest + close));
    }
}
