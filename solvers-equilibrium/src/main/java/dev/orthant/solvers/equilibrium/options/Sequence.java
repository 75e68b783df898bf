package dev.orthant.solvers.equilibrium.options;

import dev.orthant.api.InvalidInputException;
import dev.orthant.api.Shape;
import dev.orthant.api.function.Formula;
import dev.orthant.api.function.Operator;
import dev.orthant.api.linalg.Linalg;
import dev.orthant.api.plugin.Option;
import dev.orthant.api.plugin.Options;
import dev.orthant.api.problem.RunContext;
import java.util.Map;
import java.util.Optional;
import java.util.function.LongToDoubleFunction;
import org.ejml.data.DMatrixRMaj;

/**
 * Numbers for the steps n = 1, 2, …, under the name of their option.
 *
 * @param text how results show it
 */
public record Sequence(String name, String text, LongToDoubleFunction terms) {
    private static final Shape INDEX = Shape.packed(Map.of("n", Shape.of(1, 1)));

    /** Names a caller's function. One that is compiled from a formula keeps its text. */
    public static Sequence of(Option<Formula> option, LongToDoubleFunction terms) {
        return new Sequence(option.name(), terms instanceof Compiled compiled ? compiled.text() : "given", terms);
    }

    /** Compiles an option's formula in n, if it is given. */
    public static Optional<LongToDoubleFunction> find(Options options, Option<Formula> option) {
        return options.find(option).map(formula -> compile(option, formula));
    }

    private static LongToDoubleFunction compile(Option<Formula> option, Formula formula) {
        Operator terms = formula.operator(INDEX);
        if (terms.outputShape(INDEX).size() != 1) {
            throw new InvalidInputException(
                    option.name(), option.name() + " must be one number for each n, not " + terms.outputShape(INDEX));
        }
        return new Compiled(formula.text(), terms);
    }

    /** Returns a term, which must be finite and not negative. */
    public double at(long n) {
        double term = terms.applyAsDouble(n);
        if (!(term >= 0 && Double.isFinite(term))) {
            throw new InvalidInputException(
                    name, name + " must be finite and at least 0, but is " + term + " at n = " + n);
        }
        return term;
    }

    /** Checks the first term, and shows the sequence among a run's settings. */
    public void announce(RunContext context) {
        double first = at(1);
        boolean isNumber = text.matches("[0-9.]+([eE][-+]?[0-9]+)?");
        context.setting(name, isNumber ? (Object) first : text);
    }

    private record Compiled(String text, Operator terms) implements LongToDoubleFunction {
        @Override
        public double applyAsDouble(long n) {
            DMatrixRMaj term = new DMatrixRMaj(1, 1);
            terms.apply(Linalg.vector((double) n), term);
            return term.data[0];
        }
    }
}
