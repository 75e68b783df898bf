package dev.orthant.formulas.syntax;

import java.util.ArrayList;
import java.util.List;

/** A piece of a formula. Runs of operators are lists, so a tree is only as deep as its brackets are nested. */
public sealed interface Expr {
    /** Returns the offset in the text at which an error about this piece points. */
    int at();

    /** Returns the pieces directly inside, in order of appearance. */
    default List<Expr> children() {
        return List.of();
    }

    record Numeral(int at, double value) implements Expr {}

    /** A quoted option, such as {@code 'fro'}. */
    record Text(int at, String value) implements Expr {}

    record Name(int at, String name) implements Expr {}

    /** A lone {@code :} as an index. */
    record Colon(int at) implements Expr {}

    record End(int at) implements Expr {}

    /** A call or an indexing: only the names in scope can tell which. */
    record Call(int at, String name, List<Expr> children) implements Expr {}

    record Range(int at, Expr first, Expr step, Expr last) implements Expr {
        @Override
        public List<Expr> children() {
            return List.of(first, step, last);
        }
    }

    record Negation(int at, Expr operand) implements Expr {
        @Override
        public List<Expr> children() {
            return List.of(operand);
        }
    }

    record Transposition(int at, Expr operand) implements Expr {
        @Override
        public List<Expr> children() {
            return List.of(operand);
        }
    }

    record Power(int at, Expr base, Expr exponent, boolean byEntry) implements Expr {
        @Override
        public List<Expr> children() {
            return List.of(base, exponent);
        }
    }

    /** Square brackets: rows of blocks. */
    record Blocks(int at, List<List<Expr>> rows) implements Expr {
        @Override
        public List<Expr> children() {
            List<Expr> blocks = new ArrayList<>();
            for (List<Expr> row : rows) {
                blocks.addAll(row);
            }
            return blocks;
        }
    }

    /** Operands joined by operators of one precedence, which apply from left to right. */
    record Run(int at, Expr first, List<Link> links) implements Expr {
        public boolean isSum() {
            Infix operator = links.get(0).operator();
            return operator == Infix.PLUS || operator == Infix.MINUS;
        }

        @Override
        public List<Expr> children() {
            List<Expr> operands = new ArrayList<>();
            operands.add(first);
            for (Link link : links) {
                operands.add(link.operand());
            }
            return operands;
        }
    }

    record Link(int at, Infix operator, Expr operand) {}

    enum Infix {
        PLUS,
        MINUS,
        TIMES,
        DIVIDE,
        LEFT_DIVIDE,
        ENTRY_TIMES,
        ENTRY_DIVIDE
    }
}
