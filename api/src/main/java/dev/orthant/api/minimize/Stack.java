package dev.orthant.api.minimize;

import dev.orthant.api.Shape;
import dev.orthant.api.function.Differentiable;
import dev.orthant.api.function.Linearization;
import dev.orthant.api.function.Operator;
import dev.orthant.api.linalg.Linalg;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;

/** The values of several operators as one column, in order and each row by row. */
record Stack(List<? extends Operator> parts, Shape points) implements Operator, Differentiable {
    @Override
    public Shape outputShape(Shape input) {
        return Shape.of(
                parts.stream().mapToInt(part -> part.outputShape(points).size()).sum(), 1);
    }

    @Override
    public void apply(DMatrixRMaj x, DMatrixRMaj out) {
        linearize(x).value(out);
    }

    @Override
    public Linearization linearize(DMatrixRMaj x) {
        return new At(x);
    }

    private final class At implements Linearization {
        private final List<DMatrixRMaj> values =
                parts.stream().map(part -> part.outputShape(points).zeros()).toList();
        private final List<Linearization> lines = new ArrayList<>();

        At(DMatrixRMaj x) {
            for (int k = 0; k < parts.size(); k++) {
                lines.add(open(k, x));
            }
        }

        @Override
        public boolean moveTo(DMatrixRMaj x) {
            for (int k = 0; k < parts.size(); k++) {
                if (!lines.get(k).moveTo(x)) {
                    lines.set(k, open(k, x));
                }
            }
            return true;
        }

        @Override
        public void value(DMatrixRMaj out) {
            gather(Linearization::value, out);
        }

        @Override
        public void apply(DMatrixRMaj u, DMatrixRMaj out) {
            gather((line, part) -> line.apply(u, part), out);
        }

        @Override
        public void adjoint(DMatrixRMaj w, DMatrixRMaj out) {
            DMatrixRMaj term = out.createLike();
            out.zero();
            for (int k = 0, offset = 0; k < lines.size(); offset += values.get(k++).data.length) {
                System.arraycopy(w.data, offset, values.get(k).data, 0, values.get(k).data.length);
                if (Linalg.maxAbs(values.get(k)) != 0) {
                    lines.get(k).adjoint(values.get(k), term);
                    Linalg.combine(1, out, 1, term, out);
                }
            }
        }

        @Override
        public void jacobian(DMatrixRMaj out) {
            for (int k = 0, row = 0; k < lines.size(); row += values.get(k++).data.length) {
                DMatrixRMaj block = new DMatrixRMaj(values.get(k).data.length, out.numCols);
                lines.get(k).jacobian(block);
                CommonOps_DDRM.insert(block, out, row, 0);
            }
        }

        private Linearization open(int k, DMatrixRMaj x) {
            return Linearized.at(parts.get(k), x, Shape.of(values.get(k)));
        }

        private void gather(BiConsumer<Linearization, DMatrixRMaj> work, DMatrixRMaj out) {
            for (int k = 0, offset = 0; k < lines.size(); offset += values.get(k++).data.length) {
                work.accept(lines.get(k), values.get(k));
                System.arraycopy(values.get(k).data, 0, out.data, offset, values.get(k).data.length);
            }
        }
    }
}
