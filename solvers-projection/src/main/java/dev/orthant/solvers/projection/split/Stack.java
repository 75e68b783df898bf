package dev.orthant.solvers.projection.split;

import dev.orthant.api.Shape;
import dev.orthant.api.feasibility.Requirement;
import dev.orthant.api.feasibility.SplitFeasibility;
import dev.orthant.api.function.LinearOperator;
import dev.orthant.api.linalg.Linalg;
import java.util.List;
import org.ejml.data.DMatrixRMaj;

/** The matrices of several requirements, one above the other. It acts on single columns, and serves one thread. */
final class Stack implements LinearOperator {
    private final List<Requirement> requirements;
    private final List<DMatrixRMaj> parts;
    private final DMatrixRMaj term;

    Stack(SplitFeasibility problem) {
        Shape column = Shape.of(problem.shape().rows(), 1);
        this.requirements = problem.requirements();
        this.parts = requirements.stream()
                .map(requirement -> requirement.imageShape(column).zeros())
                .toList();
        this.term = column.zeros();
    }

    @Override
    public int rows() {
        return parts.stream().mapToInt(DMatrixRMaj::getNumRows).sum();
    }

    @Override
    public int columns() {
        return term.numRows;
    }

    @Override
    public void apply(DMatrixRMaj x, DMatrixRMaj out) {
        int offset = 0;
        for (int k = 0; k < parts.size(); k++) {
            DMatrixRMaj part = parts.get(k);
            requirements.get(k).apply(x, part);
            System.arraycopy(part.data, 0, out.data, offset, part.numRows);
            offset += part.numRows;
        }
    }

    @Override
    public void adjoint(DMatrixRMaj y, DMatrixRMaj out) {
        out.zero();
        int offset = 0;
        for (int k = 0; k < parts.size(); k++) {
            DMatrixRMaj part = parts.get(k);
            System.arraycopy(y.data, offset, part.data, 0, part.numRows);
            requirements.get(k).adjoint(part, term);
            Linalg.combine(1, out, 1, term, out);
            offset += part.numRows;
        }
    }
}
