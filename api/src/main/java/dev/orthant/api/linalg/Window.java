package dev.orthant.api.linalg;

import java.util.Objects;
import org.ejml.data.DMatrixRMaj;

/** A rectangle of a matrix, by its first row and column and its size. It shares the matrix's entries. */
public record Window(DMatrixRMaj matrix, int top, int left, int rows, int columns) {
    /** Refuses a rectangle that reaches outside the matrix. */
    public Window {
        Objects.checkFromIndexSize(top, rows, matrix.numRows);
        Objects.checkFromIndexSize(left, columns, matrix.numCols);
    }

    /** Returns the whole of a matrix. */
    public static Window of(DMatrixRMaj matrix) {
        return new Window(matrix, 0, 0, matrix.numRows, matrix.numCols);
    }

    /** Returns where an entry of the window lies in the matrix's array. */
    public int index(int row, int column) {
        return (top + row) * matrix.numCols + left + column;
    }

    DMatrixRMaj copy() {
        DMatrixRMaj copy = new DMatrixRMaj(rows, columns);
        for (int i = 0; i < rows; i++) {
            System.arraycopy(matrix.data, index(i, 0), copy.data, i * columns, columns);
        }
        return copy;
    }

    void setTo(DMatrixRMaj entries) {
        for (int i = 0; i < rows; i++) {
            System.arraycopy(entries.data, i * columns, matrix.data, index(i, 0), columns);
        }
    }
}
