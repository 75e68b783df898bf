package dev.orthant.formulas.meaning;

import dev.orthant.formulas.graph.Binary;
import dev.orthant.formulas.graph.Constant;
import dev.orthant.formulas.graph.Elementary;
import dev.orthant.formulas.graph.Extreme;
import dev.orthant.formulas.graph.Inner;
import dev.orthant.formulas.graph.Node;
import dev.orthant.formulas.graph.Norm;
import dev.orthant.formulas.graph.Pairwise;
import dev.orthant.formulas.graph.Sum;
import dev.orthant.formulas.graph.Unary;
import dev.orthant.formulas.syntax.Source;

/** The functions that make one number of many: of a vector, of each column, of each row, or of a whole matrix. */
final class Reductions {
    private static final String SUM_FORMS = "f(X), f(X, 2) or f(X, 'all'); several values go in brackets, f([a, b, c])";
    private static final String EXTREME_FORMS = "f(X), f(a, b), f([a, b, c]), f(X, [], 2) or f(X, [], 'all')";

    private Reductions() {}

    static Node sum(Arguments call) {
        call.expect(1, 2, SUM_FORMS);
        Node a = call.value(0);
        Size size = reduced(call, a, 1);
        return Sum.to(a, size.rows(), size.columns());
    }

    static Node mean(Arguments call) {
        call.expect(1, 2, SUM_FORMS);
        Node a = call.value(0);
        Size size = reduced(call, a, 1);
        Node sum = Sum.to(a, size.rows(), size.columns());
        return Binary.divide(sum, Constant.of(call.graph, (double) a.size() / (double) sum.size()));
    }

    static Node extreme(Arguments call, Pairwise choice) {
        call.expect(1, 3, EXTREME_FORMS);
        if (call.count() > 1 && call.isEmptyBrackets(1) != (call.count() == 3)) {
            throw call.misused(EXTREME_FORMS);
        }
        Node a = call.value(0);
        if (call.count() == 2) {
            return Arithmetic.byEntry(call.graph, choice, call.function(), a, call.value(1));
        }
        Size size = reduced(call, a, 2);
        return Extreme.to(choice, a, size.rows(), size.columns());
    }

    static Node dot(Arguments call) {
        call.expect(2, 3, "f(x, y), or f(X, Y, 2) along the rows");
        Node a = call.value(0);
        Node b = call.value(1);
        if (call.count() == 2 && a.isVector() && b.isVector() && a.size() == b.size()) {
            return Inner.of(a, b);
        }
        if (!a.hasShapeOf(b)) {
            throw call.graph.error(
                    "dot needs vectors of one length or matrices of one shape, not " + a.shape() + " and " + b.shape());
        }
        Size size = reduced(call, a, 2);
        return Sum.to(Binary.times(a, b), size.rows(), size.columns());
    }

    static Node norm(Arguments call) {
        call.expect(1, 2, "f(x), f(x, p) or f(X, 'fro')");
        Node a = call.value(0);
        String option = call.count() == 1 ? null : call.option(1);
        if ("fro".equalsIgnoreCase(option)) {
            return Norm.ofEntries(a, 2);
        }
        if (option != null && !option.equalsIgnoreCase("inf")) {
            throw call.error(1, "there is no norm " + Source.quote(option) + ": write 'fro', Inf or a number");
        }
        double p = option != null ? Double.POSITIVE_INFINITY : call.count() == 1 ? 2 : call.fixed(1, "the p of a norm");
        if (!a.isVector()) {
            if (p != 1 && p != 2 && p != Double.POSITIVE_INFINITY) {
                throw call.error(
                        1, "the norms of a " + a.shape() + " matrix are 1, 2, Inf and 'fro', not " + Size.show(p));
            }
            return Norm.ofOperator(a, p);
        }
        if (p == Double.NEGATIVE_INFINITY) {
            return Extreme.to(Pairwise.MIN, Unary.of(Elementary.ABS, a), 1, 1);
        }
        if (!(p > 0)) {
            throw call.error(1, "the p of a norm must be above 0, not " + Size.show(p));
        }
        return Norm.ofEntries(a, p);
    }

    /** Returns the result's shape. Without a dimension at this position, the first that is longer than 1 shrinks. */
    private static Size reduced(Arguments call, Node a, int position) {
        if (call.count() <= position) {
            return new Size(1, a.rows() == 1 ? 1 : a.columns());
        }
        String option = call.option(position);
        if ("all".equals(option)) {
            return new Size(1, 1);
        }
        double dimension = option == null ? call.fixed(position, "a dimension") : Double.NaN;
        if (dimension != 1 && dimension != 2) {
            throw call.error(position, "the dimension is 1 (down the columns), 2 (along the rows) or 'all'");
        }
        return dimension == 1 ? new Size(1, a.columns()) : new Size(a.rows(), 1);
    }
}
