package dev.orthant.formulas.graph;

import dev.orthant.api.InvalidInputException;
import dev.orthant.formulas.syntax.Source;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.ejml.data.DMatrixRMaj;
import org.jspecify.annotations.Nullable;

/** The nodes of one compilation. It merges equal ones, computes constants on demand and enforces the limits on size. */
public final class Graph {
    public static final long MAX_ENTRIES = 100_000_000;
    private static final int MAX_FACTORISED = 5000;
    private static final int MAX_NODES = 1_000_000;
    /** What a node costs in bookkeeping, counted in entries of eight bytes. */
    private static final int NODE_ENTRIES = 24;

    private final Source source;
    private final long capacity = Runtime.getRuntime().maxMemory() / Double.BYTES / 2;
    private Map<Key, Node> nodes = new HashMap<>();
    private final Map<Node, DMatrixRMaj> values = new HashMap<>();
    private final Map<Node, Boolean> symmetric = new HashMap<>();
    private long reserved;
    private int ids;
    private int position;

    public Graph(Source source) {
        this.source = source;
    }

    /** Sets the place in the formula that new nodes and errors belong to. */
    public void moveTo(int at) {
        position = at;
    }

    public InvalidInputException error(String cause) {
        return source.error(position, cause);
    }

    /** Returns the value of a constant, computed on first use. Nobody changes it. */
    public DMatrixRMaj value(Node constant) {
        if (constant instanceof Constant given) {
            return given.value();
        }
        if (!values.containsKey(constant)) {
            List<Node> missing = order(List.of(constant), values.keySet(), true);
            for (Node node : missing) {
                reserve(node);
            }
            for (Node node : missing) {
                values.put(node, compute(node));
            }
        }
        return Objects.requireNonNull(values.get(constant));
    }

    /** Returns the value of a constant scalar. */
    public double number(Node constant) {
        return value(constant).data[0];
    }

    /** Counts a node's buffer against the limits, before it is allocated. */
    public void reserve(Node node) {
        if (!node.isView()) {
            int before = position;
            position = node.at;
            reserve(node.rows, node.columns);
            position = before;
        }
    }

    public void reserve(long rows, long columns) {
        requireFormable(rows, columns);
        reserved += rows * columns;
        if (reserved > capacity) {
            throw error("the formula needs more than its limit of " + capacity / (1 << 17)
                    + " MB, half of Java's heap; raise that with -Xmx");
        }
    }

    /** Checks that a value can be held densely. Data already is, whatever its size. */
    public void requireFormable(Node node) {
        if (!(node instanceof Constant)) {
            requireFormable(node.rows, node.columns);
        }
    }

    public void requireFormable(long rows, long columns) {
        if ((double) rows * columns > MAX_ENTRIES) {
            throw error("this would form a " + rows + "x" + columns + " matrix, above the limit of " + MAX_ENTRIES
                    + " entries");
        }
    }

    /** Drops the tables that only compiling needs, since a plan keeps its nodes and so their graph. */
    public void release() {
        nodes = new HashMap<>();
        values.clear();
        symmetric.clear();
    }

    /** Returns the roots and what they need, each node after its inputs, but not what only constants need. */
    public static List<Node> orderUpToConstants(Collection<Node> roots) {
        return order(roots, Set.of(), false);
    }

    private static List<Node> order(Collection<Node> roots, Set<Node> known, boolean intoConstants) {
        Set<Node> seen = new HashSet<>(roots);
        List<Node> found = new ArrayList<>(seen);
        for (int i = 0; i < found.size(); i++) {
            if (!intoConstants && found.get(i).isConstant()) {
                continue;
            }
            for (Node input : found.get(i).inputs) {
                if (!known.contains(input) && seen.add(input)) {
                    found.add(input);
                }
            }
        }
        found.sort((a, b) -> Integer.compare(a.id, b.id));
        return found;
    }

    Node intern(Node node) {
        Node known = nodes.putIfAbsent(new Key(node), node);
        if (known != null) {
            return known;
        }
        if (nodes.size() > MAX_NODES) {
            throw error("the formula and its derivatives take more than the limit of " + MAX_NODES + " operations");
        }
        reserve(NODE_ENTRIES, 1);
        return node;
    }

    void requireFactorisable(Node matrix) {
        if (Math.min(matrix.rows, matrix.columns) > MAX_FACTORISED) {
            throw error("this would factorise a " + matrix.shape() + " matrix densely, above the limit of "
                    + MAX_FACTORISED + " rows and columns");
        }
    }

    boolean isSymmetric(Node constant) {
        Boolean known = symmetric.get(constant);
        if (known == null) {
            known = Transpose.isSymmetric(value(constant));
            symmetric.put(constant, known);
        }
        return known;
    }

    int nextId() {
        return ids++;
    }

    int position() {
        return position;
    }

    private DMatrixRMaj compute(Node node) {
        DMatrixRMaj[] in = new DMatrixRMaj[node.inputs.length];
        for (int i = 0; i < in.length; i++) {
            in[i] = values.get(node.inputs[i]);
        }
        DMatrixRMaj out = buffer(node);
        node.kernel().compute(in, out);
        return out;
    }

    /** Returns a matrix for a node's value; that of a view has no array of its own. */
    public static DMatrixRMaj buffer(Node node) {
        return DMatrixRMaj.wrap(node.rows, node.columns, new double[node.isView() ? 0 : (int) node.size()]);
    }

    /** Compares nodes by what they compute. */
    private static final class Key {
        private final Node node;
        private final Object[] parameters;

        Key(Node node) {
            this.node = node;
            this.parameters = node.parameters();
        }

        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof Key key
                    && node.getClass() == key.node.getClass()
                    && node.hasShapeOf(key.node)
                    && Arrays.equals(node.inputs, key.node.inputs)
                    && Arrays.deepEquals(parameters, key.parameters);
        }

        @Override
        public int hashCode() {
            int hash = 31 * (31 * node.getClass().hashCode() + node.rows) + node.columns;
            return 31 * (31 * hash + Arrays.hashCode(node.inputs)) + Arrays.deepHashCode(parameters);
        }
    }
}
