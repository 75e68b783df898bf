package dev.orthant.formulas.meaning;

import dev.orthant.api.InvalidInputException;
import dev.orthant.formulas.graph.Graph;
import dev.orthant.formulas.graph.Node;
import dev.orthant.formulas.syntax.Expr;
import org.jspecify.annotations.Nullable;

/** The arguments of one call, translated as the function asks for them. */
final class Arguments {
    final Graph graph;
    private final Translator translator;
    private final Expr.Call call;

    Arguments(Translator translator, Expr.Call call) {
        this.graph = translator.graph;
        this.translator = translator;
        this.call = call;
    }

    String function() {
        return call.name();
    }

    int count() {
        return call.children().size();
    }

    /** Checks the number of arguments; {@code forms} shows the right ones, with f for the function's name. */
    void expect(int least, int most, String forms) {
        if (count() < least || count() > most) {
            throw misused(forms);
        }
    }

    InvalidInputException misused(String forms) {
        graph.moveTo(call.at());
        return graph.error(
                function() + " cannot take " + (count() == 1 ? "this argument" : "these " + count() + " arguments")
                        + ": write " + forms.replace("f(", function() + "("));
    }

    Node only() {
        expect(1, 1, "f(x)");
        return value(0);
    }

    Node onlySquare() {
        Node a = only();
        if (a.rows() != a.columns()) {
            throw graph.error(function() + " needs a square matrix, not " + a.shape());
        }
        return a;
    }

    Node value(int position) {
        Node value = translator.translate(call.children().get(position));
        graph.moveTo(call.at());
        return value;
    }

    double fixed(int position, String role) {
        double value = translator.fixed(call.children().get(position), role);
        graph.moveTo(call.at());
        return value;
    }

    /** Returns a quoted argument's text, or null if the argument is a value. */
    @Nullable
    String option(int position) {
        return call.children().get(position) instanceof Expr.Text text ? text.value() : null;
    }

    boolean isEmptyBrackets(int position) {
        return call.children().get(position) instanceof Expr.Blocks blocks
                && blocks.rows().isEmpty();
    }

    InvalidInputException error(int position, String cause) {
        graph.moveTo(call.children().get(position).at());
        return graph.error(cause);
    }
}
