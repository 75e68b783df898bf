package dev.orthant.formulas.graph;

import org.ejml.data.DMatrixRMaj;
import org.jspecify.annotations.Nullable;

/** A row of evenly spaced numbers. */
public final class Progression extends PlainNode {
    private final double first;
    private final double step;
    private final double bound;

    private Progression(Graph graph, double first, double step, double bound, int count) {
        super(graph, 0, 1, count);
        this.first = first;
        this.step = step;
        this.bound = bound;
    }

    /** Returns {@code count} numbers from {@code first}, which rounding never takes past {@code bound}. */
    public static Node of(Graph graph, double first, double step, double bound, int count) {
        return graph.intern(new Progression(graph, first, step, bound, count));
    }

    @Override
    public void compute(DMatrixRMaj[] in, DMatrixRMaj out) {
        for (int i = 0; i < columns; i++) {
            double value = first + i * step;
            out.data[i] = step > 0 ? Math.min(value, bound) : Math.max(value, bound);
        }
    }

    @Override
    @Nullable
    Node tangent(int input, Node change) {
        return null;
    }

    @Override
    Object[] parameters() {
        return new Object[] {first, step, bound};
    }
}
