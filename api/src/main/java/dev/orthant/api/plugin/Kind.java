package dev.orthant.api.plugin;

import dev.orthant.api.function.Operator;
import dev.orthant.api.manifold.Manifold;
import dev.orthant.api.manifold.Retraction;
import dev.orthant.api.problem.Problem;
import dev.orthant.api.set.ConvexSet;
import dev.orthant.api.solver.Solver;
import java.util.List;

/** A kind of plugin, with the type that its providers make. Law: each kind has names of its own. */
public final class Kind<T> {
    public static final Kind<Problem> PROBLEM = new Kind<>("problem", ProblemProvider.class);
    public static final Kind<Manifold> MANIFOLD = new Kind<>("manifold", ManifoldProvider.class);
    public static final Kind<Retraction> RETRACTION = new Kind<>("retraction", RetractionProvider.class);
    public static final Kind<ConvexSet> SET = new Kind<>("set", SetProvider.class);
    public static final Kind<Operator> OPERATOR = new Kind<>("operator", OperatorProvider.class);
    public static final Kind<Solver> SOLVER = new Kind<>("solver", SolverProvider.class);

    private final String name;
    private final Class<? extends Provider<T>> service;

    private Kind(String name, Class<? extends Provider<T>> service) {
        this.name = name;
        this.service = service;
    }

    public static List<Kind<?>> all() {
        return List.of(PROBLEM, MANIFOLD, RETRACTION, SET, OPERATOR, SOLVER);
    }

    /** Returns the singular, such as {@code solver}. */
    public String name() {
        return name;
    }

    public String plural() {
        return name + "s";
    }

    /** Returns the service interface of this kind's providers. */
    public Class<? extends Provider<T>> service() {
        return service;
    }

    @Override
    public String toString() {
        return name;
    }
}
