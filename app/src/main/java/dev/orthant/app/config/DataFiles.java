package dev.orthant.app.config;

import dev.orthant.api.Spelling;
import dev.orthant.api.linalg.Linalg;
import dev.orthant.app.yaml.Node;
import dev.orthant.app.yaml.Node.Scalar;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;

/** Finds the files that a problem file names, and remembers them. */
public final class DataFiles {
    private static final long LARGE_BYTES = 100_000;

    private final Path folder;
    private final List<Use> uses = new ArrayList<>();
    private boolean warm;

    /** A file that is read, and the key that names it. */
    public record Use(Path file, String key) {}

    public DataFiles(ProblemFile file) {
        this.folder = file.folder();
    }

    /** Returns the files found so far. */
    public List<Use> uses() {
        return List.copyOf(uses);
    }

    /**
     * Returns a file that exists and is about to be read.
     *
     * @param alternatives other names that the user may have meant
     */
    Path find(Node node, String option, Collection<String> alternatives) {
        String name = Scalars.text(node, option);
        Path file;
        try {
            file = resolve(name, node.place().isFlag());
        } catch (InvalidPathException e) {
            throw node.place().error(Scalar.quote(name) + " cannot be a file's name: " + e.getReason());
        }
        if (!Files.exists(file)) {
            throw node.place().error(option + ": there is no file " + file + advice(file, alternatives));
        }
        if (Files.isDirectory(file)) {
            throw node.place().error(option + ": " + Scalar.quote(name) + " is a folder, not a file");
        }
        uses.add(new Use(file, option));
        // Large data means large products, whose kernels can be compiled while it loads.
        if (!warm && file.toFile().length() > LARGE_BYTES) {
            warm = true;
            Linalg.warmUp();
        }
        return file;
    }

    /** Where the name leads nowhere, it may be a Windows path, or in a flag one that the shell completed. */
    private Path resolve(String name, boolean fromFlag) {
        Path file = folder.resolve(name);
        for (Path candidate : List.of(file, folder.resolve(name.replace('\\', '/')), fromFlag ? Path.of(name) : file)) {
            if (Files.exists(candidate)) {
                return candidate;
            }
        }
        return file;
    }

    /** Returns the end of a message about a missing file: the neighbour or other name probably meant, if any. */
    public static String advice(Path file, Collection<String> alternatives) {
        List<String> known = new ArrayList<>(alternatives);
        Path parent = file.toAbsolutePath().getParent();
        String[] neighbours = parent == null ? null : parent.toFile().list();
        if (neighbours != null) {
            known.addAll(List.of(neighbours));
        }
        return Spelling.nearest(String.valueOf(file.getFileName()), known)
                .map(name -> "; did you mean '" + name + "'?")
                .orElse("");
    }
}
