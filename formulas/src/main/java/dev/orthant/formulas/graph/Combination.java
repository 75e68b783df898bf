package dev.orthant.formulas.graph;

import dev.orthant.api.linalg.Linalg;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import org.ejml.data.DMatrixRMaj;
import org.jspecify.annotations.Nullable;

/** A sum of any number of terms with constant coefficients, added from left to right. One term makes a multiple. */
public final class Combination extends PlainNode {
    private static final int MAX_IMPLICIT_TERMS = 8;

    private final double[] coefficients;
    private final boolean implicit;

    private Combination(double[] coefficients, Node... terms) {
        super(terms[0].rows, terms[0].columns, terms);
        this.coefficients = coefficients;
        boolean all = terms.length <= MAX_IMPLICIT_TERMS;
        for (Node term : terms) {
            all &= term.isImplicit();
        }
        this.implicit = all;
    }

    public static Node scale(double factor, Node a) {
        if (factor == 1) {
            return a;
        }
        if (a instanceof Combination multiple && multiple.isMultiple()) {
            double merged = factor * multiple.coefficients[0];
            if (Double.isFinite(merged) && Math.abs(merged) >= Double.MIN_NORMAL) {
                return merged == 1 ? a.inputs[0] : a.graph.intern(new Combination(new double[] {merged}, a.inputs));
            }
        }
        if (a.isSparse() && Double.isFinite(factor)) {
            return SparseConstant.map(a, entry -> factor * entry);
        }
        return a.graph.intern(new Combination(new double[] {factor}, a));
    }

    static Node plus(Node a, Node b) {
        return of(new double[] {1, 1}, List.of(a, b));
    }

    static Node minus(Node a, Node b) {
        return of(new double[] {1, -1}, List.of(a, b));
    }

    /** Returns the weighted sum, with rows and columns expanded as needed. */
    public static Node of(double[] coefficients, List<Node> terms) {
        if (terms.size() == 1) {
            return scale(coefficients[0], terms.get(0));
        }
        int rows = 1;
        int columns = 1;
        boolean sparse = true;
        for (int i = 0; i < terms.size(); i++) {
            rows = Math.max(rows, terms.get(i).rows);
            columns = Math.max(columns, terms.get(i).columns);
            sparse &= terms.get(i).isSparse() && Double.isFinite(coefficients[i]);
        }
        if (sparse) {
            return sparseSum(coefficients, terms);
        }
        double[] weights = coefficients.clone();
        Node[] inputs = new Node[weights.length];
        for (int i = 0; i < inputs.length; i++) {
            Node term = terms.get(i);
            if (term instanceof Combination multiple && multiple.isMultiple() && Math.abs(weights[i]) == 1) {
                weights[i] *= multiple.coefficients[0];
                term = term.inputs[0];
            }
            inputs[i] = Expand.of(term, rows, columns);
        }
        return inputs[0].graph.intern(new Combination(weights, inputs));
    }

    private static Node sparseSum(double[] coefficients, List<Node> terms) {
        long count = 0;
        for (Node term : terms) {
            count += Entries.count(term);
        }
        Node first = terms.get(0);
        Entries entries = new Entries(first.graph, first.rows, first.columns, count);
        for (int i = 0; i < coefficients.length; i++) {
            entries.addBlock(0, 0, coefficients[i], terms.get(i));
        }
        return entries.node();
    }

    /** Returns the same combination of what a linear map makes of each term. */
    Node map(UnaryOperator<Node> linear) {
        List<Node> mapped = new ArrayList<>();
        for (Node term : inputs) {
            mapped.add(linear.apply(term));
        }
        return of(coefficients, mapped);
    }

    public boolean isMultiple() {
        return inputs.length == 1;
    }

    public double coefficient(int term) {
        return coefficients[term];
    }

    @Override
    boolean isImplicit() {
        return implicit && isShallow();
    }

    @Override
    @Nullable
    Node unscaled() {
        return isMultiple() && isShallow() ? inputs[0] : null;
    }

    @Override
    Node rescale(Node other) {
        return scale(coefficients[0], other);
    }

    @Override
    public void compute(DMatrixRMaj[] in, DMatrixRMaj out) {
        if (isScalar()) {
            double sum = coefficients[0] * in[0].data[0];
            for (int term = 1; term < in.length; term++) {
                sum += coefficients[term] * in[term].data[0];
            }
            out.data[0] = sum;
        } else if (isMultiple()) {
            Linalg.scale(coefficients[0], in[0], out);
        } else {
            Linalg.combine(coefficients[0], in[0], coefficients[1], in[1], out);
            for (int term = 2; term < in.length; term++) {
                Linalg.combine(1, out, coefficients[term], in[term], out);
            }
        }
    }

    @Override
    @Nullable
    Node tangent(int input, Node change) {
        return coefficients[input] == 0 ? null : scale(coefficients[input], change);
    }

    @Override
    Node adjoint(int input, Node weight) {
        return scale(coefficients[input], weight);
    }

    @Override
    Object[] parameters() {
        return new Object[] {coefficients};
    }
}
