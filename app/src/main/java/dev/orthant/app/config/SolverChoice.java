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
import java.util.Set;
import java.util.StringJoiner;
import java.util.function.Supplier;

/** The solver of a run, with the declaration and options that it was made from. */
public record SolverChoice(Plugin<Solver> plugin, Solver solver) {
    /** Takes the solver that the file names, or else the best that fits and has the options given. */
    public static SolverChoice of(ProblemFile file, Supplier<Problem> problem, Registry registry, Binder binder) {
        Plugin<Solver> plugin = binder.plugin(providerOf(file, problem, registry), nodeOf(file), List.of("type"));
        return new SolverChoice(plugin, plugin.create());
    }

    /** Makes that choice without reading the solver's options. */
    public static Provider<Solver> providerOf(ProblemFile file, Supplier<Problem> problem, Registry registry) {
        Node node = nodeOf(file);
        return namesSolver(node)
                ? Binder.provider(registry, Kind.SOLVER, node)
                : bestFor(problem.get(), node, registry);
    }

    /** Refuses a solver that does not fit, and names those that do. */
    public static void requireFit(ProblemFile file, Problem problem, Solver solver, Registry registry) {
        Optional<String> objection = solver.fit(problem).objection();
        if (objection.isPresent()) {
            throw nodeOf(file)
                    .nearest("type")
                    .place()
                    .error(solver.name() + " does not fit this problem: " + objection.get() + "\n"
                            + alternatives(registry.solversFor(problem)));
        }
    }

    private static Node nodeOf(ProblemFile file) {
        return file.find("solver").orElse(new Mapping(Map.of(), file.place()));
    }

    static boolean namesSolver(Node node) {
        Node name = node instanceof Mapping ? node.child("type") : node;
        return name != null && !name.isNull();
    }

    /** If no solver has all the options, the best one is left to say which it lacks. */
    private static Provider<Solver> bestFor(Problem problem, Node options, Registry registry) {
        Set<String> given =
                options instanceof Mapping mapping ? mapping.entries().keySet() : Set.of();
        for (Solver solver : registry.solversFor(problem)) {
            Provider<Solver> provider = registry.provider(Kind.SOLVER, solver.name());
            if (Keys.areKnown(given, Binder.keys(provider.declaration().options(), List.of("type")))) {
                return provider;
            }
        }
        return registry.provider(Kind.SOLVER, registry.solverFor(problem).name());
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
