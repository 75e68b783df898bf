package dev.orthant.app.config;

import dev.orthant.api.plugin.Kind;
import dev.orthant.api.plugin.Provider;
import dev.orthant.api.plugin.Registry;
import dev.orthant.api.problem.Problem;
import dev.orthant.api.solver.Solver;
import dev.orthant.app.yaml.Node;
import dev.orthant.app.yaml.Node.Mapping;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.StringJoiner;

/** The solver of a run, with the declaration and options that it was made from. Law: it fits the problem. */
public record SolverChoice(Plugin<Solver> plugin, Solver solver) {
    /** Takes the solver that the file names, or else the best that fits, with any options that the file gives. */
    public static SolverChoice of(ProblemFile file, Problem problem, Registry registry, Binder binder) {
        Node node = file.find("solver").orElse(new Mapping(Map.of(), file.place()));
        Provider<Solver> provider = namesSolver(node)
                ? Binder.provider(registry, Kind.SOLVER, node)
                : registry.provider(Kind.SOLVER, registry.solverFor(problem).name());
        Plugin<Solver> plugin = binder.plugin(provider, node, List.of("type"));
        Solver solver = plugin.create();
        Optional<String> objection = solver.fit(problem).objection();
        if (objection.isPresent()) {
            throw node.nearest("type")
                    .place()
                    .error(solver.name() + " does not fit this problem: " + objection.get() + "\n"
                            + alternatives(registry.solversFor(problem)));
        }
        return new SolverChoice(plugin, solver);
    }

    static boolean namesSolver(Node node) {
        Node name = node instanceof Mapping ? node.child("type") : node;
        return name != null && !name.isNull();
    }

    private static String alternatives(List<Solver> fitting) {
        StringJoiner names = new StringJoiner(", ", "  With their default options, these fit: ", "");
        names.setEmptyValue("  No installed solver does.");
        for (Solver solver : fitting) {
            names.add(solver.name());
        }
        return names.toString();
    }
}
