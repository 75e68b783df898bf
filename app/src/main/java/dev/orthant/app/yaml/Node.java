package dev.orthant.app.yaml;

import dev.orthant.api.InvalidInputException;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A value in a problem file. The place of a map's value is that of its key. Nodes never change. */
public sealed interface Node {
    Place place();

    /** Says in a few words what this is, for a message. */
    String describe();

    /** Returns the entry or item that one segment of a dotted path names. */
    default @Nullable Node child(String segment) {
        return null;
    }

    /** Tells whether this stands for no value: nothing, {@code ~} or {@code null}. */
    default boolean isNull() {
        return false;
    }

    /** Follows a dotted path as far as it leads. */
    default Node nearest(String path) {
        int dot = path.indexOf('.');
        Node child = child(dot < 0 ? path : path.substring(0, dot));
        if (child == null) {
            return this;
        }
        return dot < 0 ? child : child.nearest(path.substring(dot + 1));
    }

    /** Does some work, and blames bad input on the node that its key names, counted from this one. */
    default <T> T blaming(Supplier<T> work) {
        try {
            return work.get();
        } catch (InvalidInputException e) {
            throw nearest(e.key().orElse("")).place().blame(e);
        }
    }

    /** Text that has not been given a type yet: the option that reads it decides. */
    record Scalar(String text, boolean quoted, Place place) implements Node {
        private static final int LONGEST_QUOTE = 40;

        @Override
        public boolean isNull() {
            return !quoted && (text.isEmpty() || text.equals("~") || text.equalsIgnoreCase("null"));
        }

        @Override
        public String describe() {
            return isNull() ? "an empty value" : quote(text);
        }

        /** Quotes a user's text for a message, cut short. */
        public static String quote(String text) {
            return "'" + (text.length() > LONGEST_QUOTE ? text.substring(0, LONGEST_QUOTE) + "..." : text) + "'";
        }
    }

    /** A list. */
    record Sequence(List<Node> items, Place place) implements Node {
        @Override
        public @Nullable Node child(String segment) {
            int index = index(segment);
            return index >= 0 && index < items.size() ? items.get(index) : null;
        }

        @Override
        public String describe() {
            return "a list";
        }

        /** Returns the position that a segment names, or a negative number. */
        static int index(String segment) {
            try {
                return Integer.parseInt(segment);
            } catch (NumberFormatException e) {
                return -1;
            }
        }
    }

    /** Keys and their values, in the order written. */
    record Mapping(Map<String, Node> entries, Place place) implements Node {
        @Override
        public @Nullable Node child(String segment) {
            return entries.get(spelling(segment));
        }

        @Override
        public String describe() {
            return "a map";
        }

        /** Returns a key as it was written here, in whatever letter case, or else the key itself. */
        public String spelling(String key) {
            if (!entries.containsKey(key)) {
                for (String written : entries.keySet()) {
                    if (written.equalsIgnoreCase(key)) {
                        return written;
                    }
                }
            }
            return key;
        }
    }
}
