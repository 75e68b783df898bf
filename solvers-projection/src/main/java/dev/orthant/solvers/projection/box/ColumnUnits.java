package dev.orthant.solvers.projection.box;

import dev.orthant.api.Shape;
import dev.orthant.api.blocks.RowBlocks;
import dev.orthant.api.feasibility.BlockFeasibility;
import dev.orthant.api.feasibility.Requirement;
import dev.orthant.api.feasibility.SplitFeasibility;
import dev.orthant.api.function.LinearOperator;
import dev.orthant.api.linalg.SparseMatrix;
import java.util.Arrays;
import java.util.Optional;
import org.ejml.data.DMatrixRMaj;

/** Units for the entries of x in which the columns of A are about equally long, whatever units the user chose. */
final class ColumnUnits {
    private ColumnUnits() {}

    /** Returns a unit of at least 1 for each entry; all are 1 if a matrix hides its entries. */
    static double[] of(SplitFeasibility problem) {
        double[] squares = new double[problem.shape().rows()];
        boolean isKnown = problem.requirements().stream().allMatch(requirement -> addSquares(requirement, squares));
        return isKnown ? fromSquares(squares, problem.shape()) : ones(problem.shape());
    }

    /** Makes one pass over the rows. */
    static double[] of(BlockFeasibility problem) {
        RowBlocks rows = problem.rows();
        return fromSquares(
                rows.sum(rows.columns(), (block, sums) -> addSquares(block.matrix(), sums)), problem.shape());
    }

    static double[] ones(Shape shape) {
        double[] ones = new double[shape.size()];
        Arrays.fill(ones, 1);
        return ones;
    }

    private static double[] fromSquares(double[] squares, Shape shape) {
        double largest = Arrays.stream(squares).max().orElse(0);
        double[] units = new double[shape.size()];
        Arrays.setAll(units, entry -> {
            double ratio = largest / squares[entry / shape.columns()];
            return Double.isFinite(ratio) ? Math.sqrt(ratio) : 1;
        });
        return units;
    }

    private static boolean addSquares(Requirement requirement, double[] squares) {
        if (requirement.matrix().isEmpty()) {
            Arrays.setAll(squares, column -> squares[column] + 1);
            return true;
        }
        return addSquares(requirement.matrix().get(), squares);
    }

    private static boolean addSquares(LinearOperator operator, double[] squares) {
        Optional<SparseMatrix> sparse = operator.as(SparseMatrix.class);
        if (sparse.isPresent()) {
            int[] columns = sparse.get().columnIndices();
            double[] values = sparse.get().values();
            for (int k = 0, n = sparse.get().entries(); k < n; k++) {
                squares[columns[k]] += values[k] * values[k];
            }
            return true;
        }
        Optional<DMatrixRMaj> dense = operator.as(DMatrixRMaj.class);
        dense.ifPresent(matrix -> {
            for (int k = 0, n = matrix.getNumElements(); k < n; k++) {
                squares[k % matrix.numCols] += matrix.data[k] * matrix.data[k];
            }
        });
        return dense.isPresent();
    }
}
