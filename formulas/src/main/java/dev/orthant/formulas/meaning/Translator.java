package dev.orthant.formulas.meaning;

import dev.orthant.formulas.graph.Assemble;
import dev.orthant.formulas.graph.Combination;
import dev.orthant.formulas.graph.Constant;
import dev.orthant.formulas.graph.Graph;
import dev.orthant.formulas.graph.Node;
import dev.orthant.formulas.graph.ProductChain;
import dev.orthant.formulas.graph.Progression;
import dev.orthant.formulas.graph.Transpose;
import dev.orthant.formulas.syntax.Expr;
import dev.orthant.formulas.syntax.Expr.Infix;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.ejml.data.DMatrix;

/** Turns expressions into the nodes of a graph. */
public final class Translator {
    private static final int NO_INDEX = 0;

    final Graph graph;
    private final Scope scope;
    /** The value of {@code end}: the extent of the innermost index. */
    private long end = NO_INDEX;

    public Translator(Graph graph, Map<String, Node> variables, Map<String, DMatrix> data) {
        this.graph = graph;
        this.scope = new Scope(graph, variables, data);
    }

    /** Translates an expression whose value must be a number. */
    public Node number(Expr expr) {
        Node value = translate(expr);
        if (!value.isScalar()) {
            throw graph.error("the formula must give one number, but gives a " + value.shape() + " matrix; "
                    + (value.isVector() ? "sum(...) or norm(...)" : "trace(...) or norm(..., 'fro')")
                    + " would make it one");
        }
        return value;
    }

    /** Translates an expression, and leaves the graph's position at it. */
    public Node translate(Expr expr) {
        graph.moveTo(expr.at());
        Node node = build(expr);
        graph.moveTo(expr.at());
        return node;
    }

    /** Translates an index into a dimension of this extent. */
    Node index(Expr expr, long extent) {
        long outer = end;
        end = extent;
        try {
            return translate(expr);
        } finally {
            end = outer;
        }
    }

    /** Returns the value of an expression that must be one number, known when the formula is compiled. */
    double fixed(Expr expr, String role) {
        Node value = translate(expr);
        if (!value.isScalar()) {
            throw graph.error(role + " must be one number, not a " + value.shape() + " matrix");
        }
        if (!value.isConstant()) {
            throw graph.error(role + " cannot depend on a variable");
        }
        return graph.number(value);
    }

    private Node build(Expr expr) {
        if (expr instanceof Expr.Numeral numeral) {
            return Constant.of(graph, numeral.value());
        } else if (expr instanceof Expr.Name name) {
            return named(name.name());
        } else if (expr instanceof Expr.Call call) {
            return call(call);
        } else if (expr instanceof Expr.Run run) {
            return run.isSum() ? sum(run) : product(run);
        } else if (expr instanceof Expr.Power power) {
            Node base = translate(power.base());
            Node exponent = translate(power.exponent());
            graph.moveTo(power.at());
            return Arithmetic.power(graph, base, exponent, power.byEntry());
        } else if (expr instanceof Expr.Negation negation) {
            return Combination.scale(-1, translate(negation.operand()));
        } else if (expr instanceof Expr.Transposition transposition) {
            return Transpose.of(translate(transposition.operand()));
        } else if (expr instanceof Expr.Blocks blocks) {
            return blocks(blocks);
        } else if (expr instanceof Expr.Range range) {
            return range(range);
        } else if (expr instanceof Expr.End && end != NO_INDEX) {
            return Constant.of(graph, (double) end);
        }
        throw graph.error(
                expr instanceof Expr.Text
                        ? "text is only an option, as in norm(X, 'fro'); a transpose comes directly after its value"
                        : (expr instanceof Expr.End ? "'end'" : "a lone ':'") + " has a meaning only in an index");
    }

    private Node named(String name) {
        Node value = scope.find(name);
        if (value == null) {
            throw graph.error(UnknownNames.explainValue(name, scope.names()));
        }
        return value;
    }

    private Node call(Expr.Call call) {
        Node indexed = scope.find(call.name());
        if (indexed != null) {
            return new Indexing(this, call, indexed).select();
        }
        if (!Functions.NAMES.contains(call.name())) {
            throw graph.error(UnknownNames.explainCall(call.name(), scope.names()));
        }
        return Functions.apply(new Arguments(this, call));
    }

    private Node sum(Expr.Run run) {
        List<Node> terms = new ArrayList<>();
        terms.add(translate(run.first()));
        double[] signs = new double[run.links().size() + 1];
        signs[0] = 1;
        Size size = Size.of(terms.get(0));
        for (Expr.Link link : run.links()) {
            Node term = translate(link.operand());
            graph.moveTo(link.at());
            boolean plus = link.operator() == Infix.PLUS;
            size = size.expandWith(graph, plus ? "+" : "-", Size.of(term));
            signs[terms.size()] = plus ? 1 : -1;
            terms.add(term);
        }
        return Combination.of(signs, terms);
    }

    private Node product(Expr.Run run) {
        ProductChain chain = new ProductChain(translate(run.first()));
        for (Expr.Link link : run.links()) {
            Node operand = translate(link.operand());
            graph.moveTo(link.at());
            chain = Arithmetic.extend(graph, chain, link.operator(), operand);
        }
        return chain.finish();
    }

    private Node blocks(Expr.Blocks blocks) {
        if (blocks.rows().isEmpty()) {
            throw graph.error("[] has no entries; it serves only in max(X, [], 2) and min(X, [], 2)");
        }
        List<List<Node>> rows = new ArrayList<>();
        long height = 0;
        long width = 0;
        for (List<Expr> written : blocks.rows()) {
            List<Node> row = blockRow(written);
            long rowWidth = 0;
            for (Node block : row) {
                rowWidth += block.columns();
            }
            if (!rows.isEmpty() && rowWidth != width) {
                graph.moveTo(written.get(0).at());
                throw graph.error("cannot put " + row.get(0).rows() + "x" + rowWidth + " under " + height + "x" + width
                        + ": the numbers of columns differ");
            }
            rows.add(row);
            height += row.get(0).rows();
            width = rowWidth;
        }
        graph.moveTo(blocks.at());
        return Assemble.blocks(rows, Size.length(graph, (double) height), Size.length(graph, (double) width));
    }

    private List<Node> blockRow(List<Expr> written) {
        List<Node> row = new ArrayList<>();
        for (Expr expr : written) {
            Node block = translate(expr);
            if (!row.isEmpty() && block.rows() != row.get(0).rows()) {
                throw graph.error("cannot put " + block.shape() + " beside "
                        + row.get(0).shape() + ": the numbers of rows differ; a semicolon puts it underneath");
            }
            row.add(block);
        }
        return row;
    }

    private Node range(Expr.Range range) {
        double first = fixed(range.first(), "the start of a range");
        double step = fixed(range.step(), "the step of a range");
        double last = fixed(range.last(), "the end of a range");
        graph.moveTo(range.at());
        // 0:0.1:0.3 has four entries, although 0.3 / 0.1 rounds to just below 3.
        double slack = Math.min(1e-6, 2 * Math.ulp(Math.max(Math.abs(first), Math.abs(last))) / Math.abs(step));
        double count = Math.floor((last - first) / step + slack) + 1;
        if (step == 0 || !Double.isFinite(step) || !(count >= 1)) {
            throw graph.error("the range " + Size.show(first) + (step == 1 ? "" : ":" + Size.show(step)) + ":"
                    + Size.show(last) + " is empty, and every value needs an entry");
        }
        return Progression.of(graph, first, step, last, Size.length(graph, count));
    }
}
