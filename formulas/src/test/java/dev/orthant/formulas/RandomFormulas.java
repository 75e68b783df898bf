package dev.orthant.formulas;

import dev.orthant.api.Shape;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Random;
import org.ejml.data.DMatrix;

/** Writes random formulas of a given shape, in the variables X (3x2), v (3x1) and s, that stay inside their domain. */
final class RandomFormulas {
    static final Shape VARIABLES = Fixtures.packed("X", Shape.of(3, 2), "v", Shape.of(3, 1), "s", Shape.of(1, 1));
    static final int LONGEST = 3;

    private final Random random;
    private final Map<String, DMatrix> data = new LinkedHashMap<>();

    RandomFormulas(Random random) {
        this.random = random;
    }

    Map<String, DMatrix> data() {
        return data;
    }

    int length() {
        return 1 + random.nextInt(LONGEST);
    }

    String of(int rows, int columns, int depth) {
        if (depth == 0) {
            return leaf(rows, columns);
        }
        int below = random.nextInt(4) == 0 ? random.nextInt(depth) : depth - 1;
        return switch (random.nextInt(rows * columns == 1 ? 8 : 6)) {
            case 0 -> unary(of(rows, columns, below));
            case 1 -> byEntry(rows, columns, below);
            case 2 -> product(rows, columns, below);
            case 3 -> rearranged(rows, columns, below);
            case 4 -> reduced(rows, columns, below);
            case 5 -> rows == columns ? square(rows, below) : product(rows, columns, below);
            default -> number(below);
        };
    }

    private String leaf(int rows, int columns) {
        return switch (random.nextInt(10)) {
            case 0 -> given(Fixtures.gaussian(random, rows, columns));
            case 1 -> given(Fixtures.sparse(random, rows, columns, rows * columns / 2 + 1));
            case 2 -> pick("ones", "eye") + "(" + rows + ", " + columns + ")";
            case 3, 4 -> rows == 3 && columns < 3 ? (columns == 1 ? "v" : "X") : entries(rows, columns);
            case 5, 6 -> columns == 3 && rows < 3 ? (rows == 1 ? "v'" : "X'") : entries(rows, columns);
            default -> entries(rows, columns);
        };
    }

    private String entries(int rows, int columns) {
        if (rows * columns == 1) {
            return pick("s", "v(2)", "X(end)", "X(2, 1)", "X(4)");
        }
        if (columns == 1 && random.nextBoolean()) {
            return pick("v(1:" + rows + ")", "X(end:-1:" + (4 - rows) + ", 2)");
        }
        return "X(" + indices(rows, 3) + ", " + indices(columns, 2) + ")";
    }

    private String indices(int count, int extent) {
        return random.ints(count, 1, extent + 1).boxed().toList().toString();
    }

    private String given(DMatrix matrix) {
        String name = "D" + data.size();
        data.put(name, matrix);
        return name;
    }

    private String unary(String a) {
        return pick(
                        "sin(#)",
                        "cos(#)",
                        "tanh(#)",
                        "atan(#)",
                        "exp(sin(#))",
                        "tan(tanh(#))",
                        "asin(sin(#) / 2)",
                        "acos(cos(#) / 2)",
                        "log(1 + (#).^2)",
                        "sqrt(2 + sin(#))",
                        "abs(# + 0.137)",
                        "(-#)",
                        "((#).^2)",
                        "((#).^3 / 4)",
                        "((2 + cos(#)).^-1.5)",
                        "(2.^sin(#))",
                        "(0.5 * #)",
                        "max(#, 0.123)")
                .replace("#", a);
    }

    private String byEntry(int rows, int columns, int depth) {
        boolean crossed = random.nextInt(5) == 0;
        String full = of(rows, crossed ? 1 : columns, depth);
        String spread = crossed
                ? of(1, columns, depth)
                : of(random.nextInt(3) == 0 ? 1 : rows, random.nextInt(3) == 0 ? 1 : columns, depth);
        String form = pick(
                "(%s + %s)",
                "(%s - %s)",
                "(%s .* %s)",
                "(%s ./ (2 + sin(%s)))",
                "((2 + sin(%s)) .^ cos(%s))",
                "atan2(%s, 2 + sin(%s))",
                "max(%s, %s + 0.217)",
                "min(%s - 0.319, %s)");
        return random.nextBoolean() ? form.formatted(full, spread) : form.formatted(spread, full);
    }

    private String product(int rows, int columns, int depth) {
        int inner = length();
        int other = length();
        return switch (random.nextInt(8)) {
            case 0 -> "(" + of(1, 1, depth) + " * " + of(rows, columns, depth) + ")";
            case 1 -> "(" + of(rows, columns, depth) + " / " + invertible(columns, depth) + ")";
            case 2 -> "(" + invertible(rows, depth) + " \\ " + of(rows, columns, depth) + ")";
            case 3 ->
                "([" + invertible(rows, depth) + "; " + of(1, rows, 0) + "] \\ [" + of(rows, columns, depth) + "; "
                        + of(1, columns, 0) + "])";
            case 4, 5 ->
                "(" + of(rows, inner, depth) + " * " + of(inner, other, 0) + " * " + of(other, columns, depth) + ")";
            default -> "(" + of(rows, inner, depth) + " * " + of(inner, columns, depth) + ")";
        };
    }

    private String invertible(int n, int depth) {
        return "(4 * eye(" + n + ") + sin(" + of(n, n, depth) + "))";
    }

    private String rearranged(int rows, int columns, int depth) {
        if (rows > 1 && random.nextInt(3) == 0) {
            return "[" + of(1, columns, depth) + "; " + of(rows - 1, columns, depth) + "]";
        }
        if (columns > 1 && random.nextBoolean()) {
            return "[" + of(rows, columns - 1, depth) + ", " + of(rows, 1, depth) + "]";
        }
        return "(" + of(columns, rows, depth) + ")'";
    }

    private String reduced(int rows, int columns, int depth) {
        String form = pick("sum(%s, %d)", "mean(%s, %d)", "max(%s, [], %d)", "min(%s, [], %d)");
        if (columns == 1 && rows > 1 && random.nextInt(3) == 0) {
            return "diag(" + of(rows, rows, depth) + ")";
        }
        if (rows == 1 || columns == 1) {
            return rows == 1
                    ? form.formatted(of(length(), columns, depth), 1)
                    : form.formatted(of(rows, length(), depth), 2);
        }
        return byEntry(rows, columns, depth);
    }

    private String square(int n, int depth) {
        return switch (random.nextInt(5)) {
            case 0 -> "diag(" + of(n, 1, depth) + ")";
            case 1 -> "inv(" + invertible(n, depth) + ")";
            case 2 -> "((" + of(n, n, depth) + ")^" + pick("2", "3") + " / 4)";
            case 3 -> n == 1 ? of(1, 1, depth) : "diag(" + of(1, n - 1, depth) + ", " + pick("1", "-1") + ")";
            default -> "(" + invertible(n, depth) + "^-2)";
        };
    }

    private String number(int depth) {
        int n = length();
        int p = length();
        return switch (random.nextInt(10)) {
            case 0 -> "trace(" + of(n, n, depth) + ")";
            case 1 -> "det(" + of(n, n, depth) + ")";
            case 2 -> "logdet(" + invertible(n, depth) + ")";
            case 3 ->
                "norm(" + of(n, p, depth) + " + " + given(Fixtures.gaussian(random, n, p))
                        + pick(")", ", 1)", ", Inf)", ", 'fro')");
            case 4 -> "norm(" + of(n, 1, depth) + " + 0.171, " + pick("1.5", "3", "2") + ")";
            case 5 -> "(norm(" + of(n, p, depth) + ", 'fro')^2)";
            case 6 -> "dot(" + of(n, 1, depth) + ", " + of(1, n, depth) + ")";
            case 7 -> "sum(sum(" + of(n, p, depth) + " .* " + of(n, p, depth) + "))";
            case 8 -> "trace(" + of(n, p, depth) + " * " + of(p, n, depth) + ")";
            default -> "trace((#)' * @ * #)".replace("#", of(n, p, depth)).replace("@", of(n, n, 0));
        };
    }

    private String pick(String... choices) {
        return choices[random.nextInt(choices.length)];
    }
}
