package dev.orthant.sets.qp;

import dev.orthant.api.linalg.Linalg;
import java.util.Arrays;
import org.ejml.data.DMatrixRMaj;

/**
 * M = QR for a matrix of independent columns, kept up as columns and rows come and go. Q has only as many columns as M, and
 * is 0 on the rows that M lacks.
 */
final class ThinQr {
    final Triangle r;

    private final int length;
    private final Strip[] q;
    private final Strip extra;
    private final int[] nonzeros;
    private final double[] pass;
    private final double[] cosines;
    private final double[] sines;
    private final int[] rotated;
    private int size;

    ThinQr(int length, int capacity) {
        this.length = length;
        this.r = new Triangle(capacity);
        this.q = new Strip[capacity];
        this.extra = new Strip(length);
        this.nonzeros = new int[length / 4 + 1];
        this.pass = new double[capacity];
        this.cosines = new double[capacity];
        this.sines = new double[capacity];
        this.rotated = new int[capacity];
    }

    int size() {
        return size;
    }

    void clear() {
        size = 0;
    }

    /** Writes Qᵀv, leaves in v the part that is orthogonal to Q, and returns that part's length. */
    double split(DMatrixRMaj v, double[] along) {
        Arrays.fill(along, 0, size, 0);
        double norm = Linalg.norm(v);
        for (int round = 0; round < 3 && norm > 0 && size > 0; round++) {
            sweep(v.data, along);
            double before = norm;
            norm = Linalg.norm(v);
            // Only cancellation spoils orthogonality, and another sweep restores it.
            if (norm > 0.7 * before) {
                break;
            }
        }
        return norm;
    }

    /** Adds Qh to v. */
    void expand(double[] h, double[] v) {
        for (int i = 0; i < size; i++) {
            if (h[i] != 0) {
                q[i].addTo(h[i], v);
            }
        }
    }

    /** Appends the column that {@link #split} has just taken apart. */
    void append(DMatrixRMaj rest, double norm, double[] along) {
        if (q[size] == null) {
            q[size] = new Strip(length);
        }
        q[size].load(rest.data, norm);
        System.arraycopy(along, 0, r.column(size), 0, size);
        r.column(size)[size] = norm;
        size++;
    }

    void removeColumn(int position) {
        size--;
        for (int j = position; j < size; j++) {
            double[] column = r.column(j);
            System.arraycopy(r.column(j + 1), 0, column, 0, j + 2);
            for (int i = position; i < j; i++) {
                double upper = column[i];
                column[i] = cosines[i] * upper + sines[i] * column[i + 1];
                column[i + 1] = cosines[i] == 0 ? upper : cosines[i] * column[i + 1] - sines[i] * upper;
            }
            double diagonal = Math.hypot(column[j], column[j + 1]);
            cosines[j] = column[j] / diagonal;
            if (cosines[j] == 0) {
                // An exchange keeps unrelated columns from filling each other's windows.
                Strip first = q[j];
                q[j] = q[j + 1];
                q[j + 1] = first;
                sines[j] = 1;
                column[j] = column[j + 1];
            } else {
                sines[j] = column[j + 1] / diagonal;
                column[j] = diagonal;
                Strip.rotate(q[j], q[j + 1], cosines[j], sines[j]);
            }
        }
    }

    /** Subtracts the first column from the others, and removes it. */
    void rebaseOnFirstColumn() {
        for (int j = 1; j < size; j++) {
            r.column(j)[0] -= r.column(0)[0];
        }
        removeColumn(0);
    }

    /** Removes the row whose unit vector {@link #split} has just taken apart, leaving a rest that is not 0. */
    void removeRow(int row, DMatrixRMaj rest, double norm) {
        extra.load(rest.data, norm);
        double pivot = norm;
        int count = 0;
        for (int i = size - 1; i >= 0; i--) {
            double entry = q[i].get(row);
            if (entry != 0) {
                double grown = Math.hypot(pivot, entry);
                cosines[i] = pivot / grown;
                sines[i] = -entry / grown;
                pivot = grown;
                Strip.rotate(q[i], extra, cosines[i], sines[i]);
                q[i].set(row, 0);
                rotated[count++] = i;
            }
        }
        for (int j = size - 1, first = 0; j >= 0 && first < count; j--) {
            turn(r.column(j), 0, first, count);
            first += rotated[first] == j ? 1 : 0;
        }
    }

    void addRow(int row, double[] entries) {
        extra.clear();
        extra.set(row, 1);
        int count = 0;
        for (int j = 0; j < size; j++) {
            double[] column = r.column(j);
            double left = turn(column, entries[j], 0, count);
            if (left != 0) {
                double diagonal = Math.hypot(column[j], left);
                cosines[j] = column[j] / diagonal;
                sines[j] = left / diagonal;
                column[j] = diagonal;
                Strip.rotate(q[j], extra, cosines[j], sines[j]);
                rotated[count++] = j;
            }
        }
    }

    /** Applies listed rotations to a column of R and its entry in an extra row, and returns that entry. */
    private double turn(double[] column, double entry, int first, int end) {
        double carried = entry;
        for (int k = first; k < end; k++) {
            int i = rotated[k];
            double own = column[i];
            column[i] = cosines[i] * own + sines[i] * carried;
            carried = cosines[i] * carried - sines[i] * own;
        }
        return carried;
    }

    private void sweep(double[] v, double[] along) {
        int count = 0;
        for (int j = 0; j < length && count < nonzeros.length; j++) {
            if (v[j] != 0) {
                nonzeros[count++] = j;
            }
        }
        boolean isSparse = count < nonzeros.length;
        for (int i = 0; isSparse && i < size; i++) {
            double sum = 0;
            for (int k = 0; k < count; k++) {
                sum += q[i].get(nonzeros[k]) * v[nonzeros[k]];
            }
            pass[i] = sum;
        }
        for (int i = 0; i < size; i++) {
            double share = isSparse ? pass[i] : q[i].dot(v);
            if (share != 0) {
                q[i].addTo(-share, v);
                along[i] += share;
            }
        }
    }
}
