package dev.orthant.formulas.meaning;

import dev.orthant.api.InvalidInputException;
import dev.orthant.api.Shape;
import dev.orthant.formulas.graph.Argument;
import dev.orthant.formulas.graph.Graph;
import dev.orthant.formulas.graph.Node;
import dev.orthant.formulas.syntax.Expr;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntConsumer;
import org.ejml.data.DMatrix;
import org.ejml.dense.row.CommonOps_DDRM;
import org.jspecify.annotations.Nullable;

/** Guesses a variable's shape by tying together the sizes that each operation needs to be equal. */
public final class ShapeGuess {
    private static final int MAX_INDICES = 10_000_000;

    private final Graph graph;
    private final Map<String, DMatrix> data;
    private final Translator constants;
    private final Set<Expr> varying = Collections.newSetFromMap(new IdentityHashMap<>());
    private final Map<String, Unknown> unknowns = new HashMap<>();
    private final Map<Extent, Extent> columnsByRows = new HashMap<>();
    private final List<Outline> raised = new ArrayList<>();
    private boolean needsSquareMatrix;

    private ShapeGuess(Graph graph, Map<String, DMatrix> data) {
        this.graph = graph;
        this.data = data;
        this.constants = new Translator(graph, Map.of(), data);
    }

    public static Optional<Shape> of(Graph graph, Expr tree, Map<String, DMatrix> data, String variable) {
        ShapeGuess guess = new ShapeGuess(graph, data);
        guess.markVarying(tree);
        // The second pass lets the start of a formula learn from its end.
        guess.outline(tree);
        guess.outline(tree);
        Unknown unknown = guess.unknowns.get(variable);
        if (unknown == null) {
            return Optional.empty();
        }
        Optional<Shape> shape = unknown.shape();
        if (shape.isEmpty()) {
            return guess.isRaisedAsNumber(unknown.outline) ? Optional.of(Shape.of(1, 1)) : shape;
        }
        // A guess that fits nothing is kept, since compiling with it shows the clash.
        boolean misleading = guess.unknowns.size() == 1
                && !guess.fits(tree, variable, shape.get())
                && guess.fits(tree, variable, Shape.of(1, 1));
        return misleading ? Optional.empty() : shape;
    }

    private boolean fits(Expr tree, String variable, Shape shape) {
        try {
            Node value = Argument.point(graph).part(0, shape.rows(), shape.columns());
            new Translator(graph, Map.of(variable, value), data).translate(tree);
            return true;
        } catch (InvalidInputException clash) {
            return false;
        }
    }

    /** Tells whether {@code ^} applies to something of this shape, in a formula that has no use for a square matrix. */
    private boolean isRaisedAsNumber(Outline variable) {
        boolean found = false;
        for (Outline base : raised) {
            found |= base.rows().isTiedTo(variable.rows()) && base.columns().isTiedTo(variable.columns());
        }
        return found && !needsSquareMatrix;
    }

    private boolean markVarying(Expr expr) {
        boolean varies = Scope.freeName(expr, data.keySet()) != null;
        for (Expr child : expr.children()) {
            varies |= markVarying(child);
        }
        return varies && varying.add(expr);
    }

    /** Returns the node of a piece without free names, or null if it has no meaning by itself. */
    private @Nullable Node constant(Expr expr) {
        try {
            return varying.contains(expr) ? null : constants.translate(expr);
        } catch (InvalidInputException leftToTheCompiler) {
            return null;
        }
    }

    private Outline outline(Expr expr) {
        if (!varying.contains(expr)) {
            Node node = constant(expr);
            return node == null ? Outline.unknown() : Outline.of(node.rows(), node.columns());
        }
        if (expr instanceof Expr.Name name) {
            unknown(name.name()).noteWholeUse();
            return unknown(name.name()).outline;
        } else if (expr instanceof Expr.Run run) {
            return run.isSum() ? sum(run.children()) : product(run);
        } else if (expr instanceof Expr.Call call && Scope.freeName(call, data.keySet()) != null) {
            return indexed(unknown(call.name()), call.children());
        }
        List<Outline> operands = new ArrayList<>();
        for (Expr child : expr.children()) {
            operands.add(outline(child));
        }
        return apply(expr, operands);
    }

    /** Beside another variable's term, as in {@code A*w + c - y}, a variable is as likely a number as a vector. */
    private Outline sum(List<Expr> terms) {
        List<Outline> outlines = new ArrayList<>();
        boolean sizedByVariable = false;
        for (Expr term : terms) {
            Outline outline = outline(term);
            outlines.add(outline);
            sizedByVariable |= varying.contains(term)
                    && (outline.rows().length() > 1 || outline.columns().length() > 1);
        }
        Outline result = Outline.of(1, 1);
        for (Outline outline : outlines) {
            if (!(sizedByVariable && unknowns.size() > 1 && isBlankVariable(outline))) {
                result = byEntry(result, outline);
            }
        }
        return result;
    }

    private Outline product(Expr.Run run) {
        Outline result = outline(run.first());
        for (Expr.Link link : run.links()) {
            result = join(result, link.operator(), outline(link.operand()));
        }
        return result;
    }

    private Outline apply(Expr expr, List<Outline> operands) {
        Outline first = operands.get(0);
        if (expr instanceof Expr.Call call && !data.containsKey(call.name())) {
            return function(call, operands);
        } else if (expr instanceof Expr.Power power && power.byEntry()) {
            return byEntry(first, operands.get(1));
        } else if (expr instanceof Expr.Power) {
            raised.addAll(operands);
            return first;
        } else if (expr instanceof Expr.Transposition) {
            return first.transposed();
        } else if (expr instanceof Expr.Blocks blocks && operands.size() > 1) {
            boolean numbers = blocks.rows().size() * blocks.rows().get(0).size() == operands.size();
            for (Outline block : operands) {
                numbers &= block.isScalar();
            }
            return numbers
                    ? Outline.of(blocks.rows().size(), blocks.rows().get(0).size())
                    : Outline.unknown();
        }
        return expr instanceof Expr.Negation || expr instanceof Expr.Blocks ? first : Outline.unknown();
    }

    private Outline join(Outline left, Expr.Infix operator, Outline right) {
        return switch (operator) {
            // In x * t with a column t, x is as likely a number as a matrix.
            case TIMES ->
                isBlankVariable(left) && right.columns().isOne() && !right.isScalar() ? right : left.times(right);
            case DIVIDE -> right.isBlank() ? left : left.times(right.transposed());
            case LEFT_DIVIDE -> left.leftDivide(right);
            default -> byEntry(left, right);
        };
    }

    /** In {@code P - x'}, the transpose shows that x is a column which is set against each row of P. */
    private Outline byEntry(Outline a, Outline b) {
        if (a.isMatrix() && isBlankVariable(b.transposed())) {
            b.rows().tie(new Extent(1));
        } else if (b.isMatrix() && isBlankVariable(a.transposed())) {
            a.rows().tie(new Extent(1));
        }
        return a.byEntry(b);
    }

    private boolean isBlankVariable(Outline outline) {
        return outline.isBlank() && columnsByRows.get(outline.rows()) == outline.columns();
    }

    private Outline function(Expr.Call call, List<Outline> operands) {
        Outline a = operands.get(0);
        boolean pair = operands.size() == 2;
        return switch (call.name()) {
            case "norm" -> Outline.of(1, 1);
            case "trace", "det", "logdet", "inv" -> {
                needsSquareMatrix = true;
                Outline square = a.square();
                yield call.name().equals("inv") ? square : Outline.of(1, 1);
            }
            case "sum", "mean" -> reduced(a, call, 1);
            case "max", "min" -> pair ? byEntry(a, operands.get(1)) : reduced(a, call, 2);
            case "atan2" -> pair ? byEntry(a, operands.get(1)) : a;
            case "dot" -> {
                Outline b = operands.get(operands.size() > 1 ? 1 : 0);
                if (!pair || a.isMatrix() || b.isMatrix()) {
                    yield reduced(a.byEntry(b), call, 2);
                }
                a.length().tie(b.length());
                yield Outline.of(1, 1);
            }
            case "diag" -> {
                boolean matrix = a.isMatrix() || a.rows().isTiedTo(a.columns());
                yield pair ? Outline.unknown() : new Outline(a.length(), matrix ? new Extent(1) : a.length());
            }
            case "eye", "ones", "zeros" -> Outline.unknown();
            default -> a;
        };
    }

    private static Outline reduced(Outline a, Expr.Call call, int position) {
        Expr dimension = call.children().size() > position ? call.children().get(position) : null;
        if (dimension instanceof Expr.Numeral numeral) {
            return numeral.value() == 1
                    ? new Outline(new Extent(1), a.columns())
                    : new Outline(a.rows(), new Extent(1));
        }
        boolean byColumn =
                dimension == null && a.columns().isKnown() && !a.rows().isOne();
        return byColumn ? new Outline(new Extent(1), a.columns()) : Outline.of(1, 1);
    }

    private Outline indexed(Unknown unknown, List<Expr> indices) {
        Outline whole = unknown.outline;
        if (indices.size() == 2) {
            return new Outline(
                    picked(unknown, indices.get(0), whole.rows(), unknown::noteRow),
                    picked(unknown, indices.get(1), whole.columns(), unknown::noteColumn));
        }
        if (indices.size() != 1) {
            return Outline.unknown();
        }
        Expr index = indices.get(0);
        if (index instanceof Expr.Colon) {
            unknown.noteWholeUse();
            return new Outline(new Extent(), new Extent(1));
        }
        return new Outline(picked(unknown, index, whole.rows(), unknown::noteEntry), new Extent(1));
    }

    /** Returns how many entries an index picks from an extent, and reports the last of them. */
    private Extent picked(Unknown unknown, Expr index, Extent extent, IntConsumer last) {
        if (index instanceof Expr.Colon) {
            return extent;
        }
        Node node = constant(index);
        if (node == null || node.size() > MAX_INDICES) {
            // An unknown function looks like an indexed variable, and its arguments may tell about a real one.
            outline(index);
            unknown.noteOpenEnd();
            return index instanceof Expr.Range || node != null ? new Extent() : new Extent(1);
        }
        last.accept((int) Math.max(1, CommonOps_DDRM.elementMax(graph.value(node))));
        return new Extent((int) node.size());
    }

    private Unknown unknown(String name) {
        Unknown unknown = unknowns.computeIfAbsent(name, unused -> new Unknown());
        columnsByRows.put(unknown.outline.rows(), unknown.outline.columns());
        return unknown;
    }
}
