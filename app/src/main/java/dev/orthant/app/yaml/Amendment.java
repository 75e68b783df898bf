package dev.orthant.app.yaml;

import dev.orthant.app.yaml.Node.Mapping;
import dev.orthant.app.yaml.Node.Scalar;
import dev.orthant.app.yaml.Node.Sequence;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A value from the command line, put into the tree as if the file said so. */
public final class Amendment {
    private static final int LONGEST_PATH = 64;

    private final List<String> path;
    private final Node value;
    private final Place place;

    private Amendment(List<String> path, String yaml, Place place) {
        this.path = path;
        this.value = YamlReader.read(yaml, place);
        this.place = place;
    }

    /** Reads the argument of {@code --set}. */
    public static Amendment set(String assignment, Place file) {
        Place place = file.onFlag("--set " + assignment);
        int equals = assignment.indexOf('=');
        List<String> path =
                List.of(assignment.substring(0, Math.max(equals, 0)).strip().split("\\.", -1));
        if (path.contains("") || path.size() > LONGEST_PATH) {
            throw place.error("write KEY=VALUE or KEY.PATH=VALUE, as in --set stop.max-iterations=100");
        }
        return new Amendment(path, assignment.substring(equals + 1), place);
    }

    static Amendment of(String key, String yaml, Place flag) {
        return new Amendment(List.of(key.split("\\.", LONGEST_PATH)), yaml, flag);
    }

    /** Reads the argument of {@code --solver}. */
    public static Amendment solver(String yaml, Place file) {
        return new Amendment(List.of("solver"), yaml, file.onFlag("--solver " + yaml));
    }

    /**
     * Returns the amended tree.
     *
     * @param namespaces the keys, in lower case, under which users choose names and letter case therefore counts
     */
    public Mapping applyTo(Mapping root, Set<String> namespaces) {
        return intoMapping(root, 0, namespaces);
    }

    private Node into(@Nullable Node node, int level, Set<String> namespaces) {
        if (level == path.size()) {
            return value;
        }
        if (node instanceof Mapping mapping) {
            return intoMapping(mapping, level, namespaces);
        }
        if (node instanceof Sequence sequence) {
            return intoSequence(sequence, level, namespaces);
        }
        if (node == null || node.isNull()) {
            return intoMapping(new Mapping(Map.of(), place), level, namespaces);
        }
        if (Sequence.index(path.get(level)) >= 0) {
            throw place.error(walked(level) + " is " + node.describe() + ", not a list");
        }
        // A name is short for {type: name}, and a file name for {file: name}.
        String key = path.get(level).equalsIgnoreCase("columns") ? "file" : "type";
        return intoMapping(new Mapping(Map.of(key, node), node.place()), level, namespaces);
    }

    private Mapping intoMapping(Mapping mapping, int level, Set<String> namespaces) {
        boolean keepsCase = level > 0 && namespaces.contains(path.get(level - 1).toLowerCase(Locale.ROOT));
        String key = keepsCase ? path.get(level) : mapping.spelling(path.get(level));
        Map<String, Node> entries = new LinkedHashMap<>(mapping.entries());
        entries.put(key, into(entries.get(key), level + 1, namespaces));
        return new Mapping(entries, mapping.place());
    }

    private Sequence intoSequence(Sequence sequence, int level, Set<String> namespaces) {
        List<Node> items = new ArrayList<>(sequence.items());
        int index = Sequence.index(path.get(level));
        if (index < 0 || index > items.size()) {
            throw place.error(walked(level) + " is a list of " + items.size() + ", whose positions count from 0; "
                    + "it has no " + Scalar.quote(path.get(level)));
        }
        if (index == items.size()) {
            items.add(into(null, level + 1, namespaces));
        } else {
            items.set(index, into(items.get(index), level + 1, namespaces));
        }
        return new Sequence(items, sequence.place());
    }

    private String walked(int level) {
        return String.join(".", path.subList(0, level));
    }
}
