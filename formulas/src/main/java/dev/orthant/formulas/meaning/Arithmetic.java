package dev.orthant.formulas.meaning;

import dev.orthant.formulas.graph.Binary;
import dev.orthant.formulas.graph.Diagonal;
import dev.orthant.formulas.graph.Graph;
import dev.orthant.formulas.graph.Node;
import dev.orthant.formulas.graph.Pairwise;
import dev.orthant.formulas.graph.Power;
import dev.orthant.formulas.graph.ProductChain;
import dev.orthant.formulas.graph.Solve;
import dev.orthant.formulas.graph.Transpose;
import dev.orthant.formulas.syntax.Expr.Infix;

/** Products, quotients and powers, with the shapes that each accepts. */
final class Arithmetic {
    private static final int MAX_MATRIX_POWER = 1_000_000_000;

    private Arithmetic() {}

    static Node byEntry(Graph graph, Pairwise function, String operation, Node a, Node b) {
        Size.of(a).expandWith(graph, operation, Size.of(b));
        return Binary.of(function, a, b);
    }

    /** Applies one more operator to a run of products, and returns the run to go on with. */
    static ProductChain extend(Graph graph, ProductChain chain, Infix operator, Node operand) {
        if (operator == Infix.TIMES) {
            requireMultipliable(graph, new Size(chain.rows(), chain.columns()), operand);
            chain.times(operand);
            return chain;
        }
        if (operator == Infix.DIVIDE && operand.isScalar()) {
            chain.over(operand);
            return chain;
        }
        Node left = chain.finish();
        return new ProductChain(
                switch (operator) {
                    case ENTRY_TIMES -> byEntry(graph, Pairwise.TIMES, ".*", left, operand);
                    case ENTRY_DIVIDE -> byEntry(graph, Pairwise.DIVIDE, "./", left, operand);
                    case DIVIDE -> divideRight(graph, left, operand);
                    default -> divideLeft(graph, left, operand);
                });
    }

    static Node power(Graph graph, Node base, Node exponent, boolean byEntry) {
        if (byEntry || (base.isScalar() && exponent.isScalar())) {
            return byEntry(graph, Pairwise.POWER, ".^", base, exponent);
        }
        if (!exponent.isScalar() || base.rows() != base.columns()) {
            throw graph.error("'^' needs a square base and one number as its exponent, not " + base.shape() + " and "
                    + exponent.shape() + "; write .^ for a power entry by entry");
        }
        double count = exponent.isConstant() ? graph.number(exponent) : Double.NaN;
        Node diagonal = Double.isFinite(count) ? Diagonal.entriesIfDiagonal(base) : null;
        if (diagonal != null) {
            return Diagonal.of(Power.of(diagonal, count));
        }
        if (!Size.isWhole(count) || Math.abs(count) > MAX_MATRIX_POWER) {
            throw graph.error("the exponent of a " + base.shape() + " matrix must be a fixed whole number up to "
                    + MAX_MATRIX_POWER + "; write .^ for a power entry by entry");
        }
        return ProductChain.power(count < 0 ? Solve.inverse(base) : base, (int) Math.abs(count));
    }

    private static void requireMultipliable(Graph graph, Size a, Node b) {
        if (a.columns() == b.rows() || b.isScalar() || (a.rows() == 1 && a.columns() == 1)) {
            return;
        }
        String mend = "";
        if (a.rows() == b.rows() && a.columns() == b.columns()) {
            mend = "; write .* for a product entry by entry, or transpose one side with '";
        } else if (a.rows() == b.rows() || a.columns() == b.columns()) {
            mend = "; is a transpose missing?";
        }
        throw graph.error("cannot multiply " + a + " by " + b.shape() + ": the inner sizes " + a.columns() + " and "
                + b.rows() + " differ" + mend);
    }

    private static Node divideLeft(Graph graph, Node a, Node b) {
        if (!a.isScalar() && a.rows() != b.rows()) {
            throw graph.error("A \\ B needs as many rows in A as in B, not " + a.shape() + " and " + b.shape());
        }
        if (a.rows() < a.columns()) {
            throw graph.error("A \\ B has no single answer for a wide A, here " + a.shape()
                    + "; the shortest is A' * ((A * A') \\ B)");
        }
        return Solve.of(a, b);
    }

    private static Node divideRight(Graph graph, Node b, Node a) {
        if (a.columns() != b.columns() || a.rows() > a.columns()) {
            throw graph.error("cannot divide " + b.shape() + " by " + a.shape()
                    + ": B / A needs a square or wide A with as many columns as B; write ./ to divide entry by entry");
        }
        return Transpose.of(Solve.of(Transpose.of(a), Transpose.of(b)));
    }
}
