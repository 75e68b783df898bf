package dev.orthant.formulas;

import dev.orthant.api.Shape;
import dev.orthant.api.function.Formula;
import dev.orthant.api.function.Objective;
import dev.orthant.api.function.Operator;
import dev.orthant.formulas.graph.Graph;
import dev.orthant.formulas.graph.Node;
import dev.orthant.formulas.meaning.Scope;
import dev.orthant.formulas.meaning.ShapeGuess;
import dev.orthant.formulas.meaning.Translator;
import dev.orthant.formulas.plan.CompiledObjective;
import dev.orthant.formulas.plan.CompiledOperator;
import dev.orthant.formulas.plan.Variables;
import dev.orthant.formulas.syntax.Expr;
import dev.orthant.formulas.syntax.Source;
import java.util.Collections;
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
        return Collections.unmodifiableSet(Scope.freeNames(tree, data.keySet()));
    }

    @Override
    public Formula with(String name, DMatrix value) {
        Map<String, DMatrix> more = new LinkedHashMap<>(data);
        more.put(name, value);
        return new ParsedFormula(source, tree, more);
    }

    @Override
    public Optional<Shape> inferShape(String variable) {
        return ShapeGuess.of(new Graph(source), tree, data, variable);
    }

    @Override
    public Objective objective(Shape variables) {
        Graph graph = new Graph(source);
        Variables named = new Variables(graph, variables);
        return new CompiledObjective(named, new Translator(graph, named.byName(), data).number(tree));
    }

    @Override
    public Operator operator(Shape variables) {
        Graph graph = new Graph(source);
        Variables named = new Variables(graph, variables);
        return new CompiledOperator(named, new Translator(graph, named.byName(), data).translate(tree));
    }

    @Override
    public Operator gradient(String variable, Shape variables) {
        Graph graph = new Graph(source);
        Variables named = new Variables(graph, variables);
        Node value = new Translator(graph, named.byName(), data).number(tree);
        return new CompiledOperator(named, named.gradient(value, variable));
    }

    @Override
    public String toString() {
        return text();
    }
}
