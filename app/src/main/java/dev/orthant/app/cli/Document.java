package dev.orthant.app.cli;

import dev.orthant.api.plugin.Registry;
import dev.orthant.app.config.ProblemFile;
import dev.orthant.app.yaml.Amendment;
import dev.orthant.app.yaml.Node;
import dev.orthant.app.yaml.Place;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A problem file as it was read, with the flags' assignments.
 *
 * @param folder where its file names count from
 */
record Document(Node root, Place place, Path folder, List<String> assignments, Registry registry) {
    /** Replaces the solver, makes the assignments, and then any further changes. */
    ProblemFile amended(@Nullable String solver, List<Amendment> further) {
        List<Amendment> amendments = new ArrayList<>();
        if (solver != null) {
            amendments.add(Amendment.solver(solver, place));
        }
        assignments.forEach(assignment -> amendments.add(Amendment.set(assignment, place)));
        amendments.addAll(further);
        return ProblemFile.of(root, amendments, folder, registry);
    }
}
