package dev.orthant.formulas.graph;

import org.ejml.data.DMatrixRMaj;
import org.jspecify.annotations.Nullable;

/** The entries that a caller supplies: the point, or a direction in which a derivative is taken. */
public final class Argument extends PlainNode {
    static final int POINT = 1;
    static final int DIRECTION = 2;

    private Argument(Graph graph, int role) {
        super(graph, role, 1, 1);
    }

    public static Argument point(Graph graph) {
        return new Argument(graph, POINT);
    }

    public static Argument direction(Graph graph) {
        return new Argument(graph, DIRECTION);
    }

    /** Returns the matrix that lies row by row from an offset. No rewrite looks through it, so it can be a variable. */
    public Node part(int offset, int partRows, int partColumns) {
        return graph.intern(new Part(this, offset, partRows, partColumns));
    }

    @Override
    public boolean isView() {
        return true;
    }

    @Override
    public void compute(DMatrixRMaj[] in, DMatrixRMaj out) {
        throw new IllegalStateException("an argument is supplied, not computed");
    }

    @Override
    @Nullable
    Node tangent(int input, Node change) {
        return null;
    }

    private static final class Part extends PlainNode {
        private final int offset;

        Part(Argument whole, int offset, int rows, int columns) {
            super(rows, columns, whole);
            this.offset = offset;
        }

        @Override
        public boolean isView() {
            return offset == 0;
        }

        @Override
        public void compute(DMatrixRMaj[] in, DMatrixRMaj out) {
            if (isView()) {
                out.data = in[0].data;
            } else {
                System.arraycopy(in[0].data, offset, out.data, 0, rows * columns);
            }
        }

        @Override
        @Nullable
        Node tangent(int input, Node change) {
            return null;
        }

        @Override
        Object[] parameters() {
            return new Object[] {offset};
        }
    }
}
