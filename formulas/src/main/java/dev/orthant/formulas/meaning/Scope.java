package dev.orthant.formulas.meaning;

import dev.orthant.api.function.LinearOperator;
import dev.orthant.api.linalg.SparseMatrix;
import dev.orthant.formulas.graph.Constant;
import dev.orthant.formulas.graph.Graph;
import dev.orthant.formulas.graph.Node;
import dev.orthant.formulas.graph.SparseConstant;
import dev.orthant.formulas.syntax.Expr;
import dev.orthant.formulas.syntax.Source;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.ejml.data.DMatrix;
import org.ejml.data.DMatrixRMaj;
import org.jspecify.annotations.Nullable;

/** The values that names stand for. As in MATLAB, variables and data hide the functions and constants. */
public final class Scope {
    private static final Map<String, Double> CONSTANTS =
            Map.of("pi", Math.PI, "Inf", Double.POSITIVE_INFINITY, "inf", Double.POSITIVE_INFINITY);

    private final Graph graph;
    private final Map<String, Node> variables;
    private final Map<String, DMatrix> data;
    private final Map<String, Node> converted = new HashMap<>();

    Scope(Graph graph, Map<String, Node> variables, Map<String, DMatrix> data) {
        this.graph = graph;
        this.variables = variables;
        this.data = data;
    }

    /** Returns the names that neither the data nor the language explains, in order of appearance. */
    public static Set<String> freeNames(Expr tree, Set<String> data) {
        Set<String> free = new LinkedHashSet<>();
        collect(tree, data, free);
        return free;
    }

    private static void collect(Expr expr, Set<String> data, Set<String> free) {
        String name = freeName(expr, data);
        if (name != null) {
            free.add(name);
        }
        for (Expr child : expr.children()) {
            collect(child, data, free);
        }
    }

    /** Returns the free name that this very piece reads or indexes, if it does. */
    static @Nullable String freeName(Expr expr, Set<String> data) {
        String name = null;
        if (expr instanceof Expr.Name bare && !CONSTANTS.containsKey(bare.name())) {
            name = bare.name();
        } else if (expr instanceof Expr.Call call && !Functions.NAMES.contains(call.name())) {
            name = call.name();
        }
        return name == null || data.contains(name) ? null : name;
    }

    /** Returns the value of a name, or null if it has none. */
    @Nullable
    Node find(String name) {
        Node variable = variables.get(name);
        DMatrix matrix = data.get(name);
        if (matrix == null) {
            Double constant = CONSTANTS.get(name);
            return variable == null && constant != null ? Constant.of(graph, constant) : variable;
        }
        if (variable != null) {
            throw graph.error(Source.quote(name) + " names both a variable and data; give the data another name");
        }
        if (!converted.containsKey(name)) {
            converted.put(name, convert(name, matrix));
        }
        return converted.get(name);
    }

    /** Returns the variables in their order, then the data in the alphabet's. */
    List<String> names() {
        List<String> names = new ArrayList<>(variables.keySet());
        names.addAll(new TreeSet<>(data.keySet()));
        return names;
    }

    private Node convert(String name, DMatrix matrix) {
        if (matrix.getNumRows() == 0 || matrix.getNumCols() == 0) {
            throw graph.error(Source.quote(name) + " has no entries");
        }
        if (matrix instanceof DMatrixRMaj dense) {
            return Constant.of(graph, dense);
        }
        Optional<SparseMatrix> sparse = LinearOperator.of(matrix).as(SparseMatrix.class);
        return sparse.isPresent()
                ? SparseConstant.of(graph, sparse.get())
                : Constant.of(graph, new DMatrixRMaj(matrix));
    }
}
