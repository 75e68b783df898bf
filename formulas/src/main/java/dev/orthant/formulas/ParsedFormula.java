package dev.orthant.formulas;

import dev.orthant.api.Shape;
import dev.orthant.api.function.Formula;
import dev.orthant.api.function.Objective;
import dev.orthant.api.function.Operator;
import dev.orthant.formulas.syntax.Expr;
import dev.orthant.formulas.syntax.Source;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.ejml.data.DMatrix;

/** A tree of expressions with its data. */
final class ParsedFormula implements Formula {
    private final Source source;
    private final Expr tree;
    private final Map<String, DMatrix> data;

    ParsedFormula(Source source, Expr tree, Map<String, ? extends DMatrix> data) {
        this.source = source;
        this.tree = tree;
        this.data = new LinkedHashMap<>(data);
    }

    @Override
    public String text() {
        return source.text();
    }

    @Override
    public Set<String> freeNames() {
        throw notCompiled();
    }

    @Override
    public Formula with(String name, DMatrix value) {
        Map<String, DMatrix> more = new LinkedHashMap<>(data);
        more.put(name, value);
        return new ParsedFormula(source, tree, more);
    }

    @Override
    public Optional<Shape> inferShape(String variable) {
        throw notCompiled();
    }

    @Override
    public Objective objective(Shape variables) {
        throw notCompiled();
    }

    @Override
    public Operator operator(Shape variables) {
        throw notCompiled();
    }

    @Override
    public Operator gradient(String variable, Shape variables) {
        throw notCompiled();
    }

    private static UnsupportedOperationException notCompiled() {
        return new UnsupportedOperationException("formulas can be parsed, but not yet compiled");
    }
}
