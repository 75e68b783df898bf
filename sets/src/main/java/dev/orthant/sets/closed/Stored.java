package dev.orthant.sets.closed;

import dev.orthant.api.InvalidInputException;
import dev.orthant.api.function.LinearOperator;
import dev.orthant.api.linalg.SparseMatrix;
import java.util.Arrays;
import org.ejml.data.DMatrix;
import org.ejml.data.DMatrixRMaj;

/** Takes a private, row-compressed copy of a user's matrix. */
public final class Stored {
    private Stored() {}

    public static SparseMatrix finite(String key, DMatrix given) {
        if (given.getNumRows() == 0 || given.getNumCols() == 0) {
            throw new InvalidInputException(key, key + " has no entries");
        }
        LinearOperator operator = LinearOperator.of(given);
        SparseMatrix matrix = operator.as(SparseMatrix.class)
                .orElseGet(() -> compress(operator.as(DMatrixRMaj.class).orElseThrow()));
        Arrays.stream(matrix.values()).forEach(entry -> Vectors.finite(key, entry));
        return matrix;
    }

    private static SparseMatrix compress(DMatrixRMaj dense) {
        Rows rows = new Rows(dense.numCols);
        for (int i = 0; i < dense.numRows; i++) {
            for (int j = 0; j < dense.numCols; j++) {
                rows.term(j, dense.unsafe_get(i, j));
            }
            rows.endRow(0, 0);
        }
        return rows.build().matrix();
    }
}
