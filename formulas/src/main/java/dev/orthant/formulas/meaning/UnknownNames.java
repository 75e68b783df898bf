package dev.orthant.formulas.meaning;

import dev.orthant.api.Spelling;
import dev.orthant.formulas.syntax.Source;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Says what a user probably meant by a name that has no meaning. */
final class UnknownNames {
    private static final Pattern SUBSCRIPTED = Pattern.compile("(.{1,64}?)_?([1-9][0-9]{0,8})");
    private static final int MOST_LISTED = 12;

    private UnknownNames() {}

    static String explainValue(String name, List<String> known) {
        if (Functions.NAMES.contains(name)) {
            return Source.quote(name) + " is a function: write " + name + "(...)";
        }
        String mend = name.equals("e") ? "write exp(1) for Euler's number, and exp(x) for e^x" : misspelt(name, known);
        if (mend == null) {
            List<String> candidates = new ArrayList<>(known);
            // Any single letter is one slip from any other, so there the list says more than a guess.
            candidates.removeIf(other -> name.length() == 1 && !other.equalsIgnoreCase(name));
            candidates.addAll(name.equalsIgnoreCase("pi") ? List.of("pi") : List.of());
            mend = suggestion(name, candidates).orElseGet(() -> listing(known));
        }
        return "unknown name " + Source.quote(name) + ": " + mend;
    }

    static String explainCall(String name, List<String> known) {
        String mend = foreignFunction(name);
        if (mend == null) {
            List<String> candidates = new ArrayList<>(known);
            candidates.addAll(Functions.NAMES);
            candidates.removeIf(other -> name.length() == 1 && !other.equalsIgnoreCase(name));
            mend = suggestion(name, candidates)
                    .orElseGet(() -> name.length() == 1
                            ? listing(known)
                            : "the functions are " + String.join(" ", Functions.NAMES));
        }
        return "unknown " + (name.length() == 1 ? "name " : "function ") + Source.quote(name) + ": " + mend;
    }

    private static Optional<String> suggestion(String name, List<String> candidates) {
        return Spelling.nearest(name, candidates).map(nearest -> "did you mean " + Source.quote(nearest) + "?");
    }

    private static String listing(List<String> known) {
        String shown = String.join(", ", known.subList(0, Math.min(known.size(), MOST_LISTED)));
        return "give it as data, or use one of " + shown + (known.size() > MOST_LISTED ? ", ..." : "");
    }

    /** Recognises a subscript or a product that is written as on paper. */
    private static @Nullable String misspelt(String name, List<String> known) {
        Matcher subscripted = SUBSCRIPTED.matcher(name);
        if (subscripted.matches() && known.contains(subscripted.group(1))) {
            return "write " + subscripted.group(1) + "(" + subscripted.group(2) + ") for an entry";
        }
        for (String first : known) {
            String rest = name.startsWith(first) ? name.substring(first.length()) : "";
            if (rest.equals("0") || rest.equals("_0")) {
                return "give it as data, or write " + first + "(1) for the first entry";
            }
            if (known.contains(rest)) {
                return "write " + first + "*" + rest + " for a product";
            }
        }
        return null;
    }

    private static @Nullable String foreignFunction(String name) {
        return switch (name) {
            case "ln" -> "write log(x) for the natural logarithm";
            case "log10", "log2" -> "write log(x) / log(" + name.substring("log".length()) + ")";
            case "log1p" -> "write log(1 + x)";
            case "expm1" -> "write exp(x) - 1";
            case "arcsin", "arccos", "arctan", "arctan2" -> "write a" + name.substring("arc".length());
            case "sinh" -> "write (exp(x) - exp(-x)) / 2";
            case "cosh" -> "write (exp(x) + exp(-x)) / 2";
            case "pow", "power", "mpower" -> "write a^b, or a.^b entry by entry";
            case "square", "sqr" -> "write x.^2 for a square, or sqrt(x) for a root";
            case "sumsq", "sum_squares" -> "write sum(x.^2)";
            case "hypot" -> "write norm([a, b])";
            case "fabs" -> "write abs";
            case "maximum", "amax", "fmax" -> "write max";
            case "minimum", "amin", "fmin" -> "write min";
            case "relu", "pos" -> "write max(x, 0)";
            case "avg", "average" -> "write mean";
            case "tr", "Tr" -> "write trace";
            case "transpose", "ctranspose" -> "write x'";
            case "matmul", "mtimes" -> "write A * B";
            case "inner", "vdot" -> "write dot";
            case "solve", "linsolve", "mldivide", "lstsq" -> "write A \\ b";
            case "inverse" -> "write inv";
            case "slogdet", "log_det" -> "write logdet";
            case "identity" -> "write eye";
            case "vec", "flatten", "ravel" -> "write X(:)";
            case "repmat" -> "rows and columns expand by themselves, as in X - mean(X)";
            case "size", "numel", "length", "len" -> "write the number or give it as data; in an index, write end";
            case "prod",
                    "sign",
                    "floor",
                    "ceil",
                    "round",
                    "mod",
                    "expm",
                    "logm",
                    "sqrtm",
                    "pinv",
                    "eig",
                    "svd",
                    "kron",
                    "cross",
                    "rand",
                    "randn",
                    "std",
                    "var",
                    "diff",
                    "cumsum",
                    "sort",
                    "reshape",
                    "erf",
                    "cot",
                    "sec" ->
                "it is not among the functions of formulas, which are " + String.join(" ", Functions.NAMES);
            default -> null;
        };
    }
}
