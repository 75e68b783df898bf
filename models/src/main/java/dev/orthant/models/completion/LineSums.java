package dev.orthant.models.completion;

import dev.orthant.api.linalg.SparseMatrix;

/**
 * The sums over the known entries of one row or column. They take four entries at once, since the products of one alone would
 * each wait for the last. Past the end of a line its last entry is repeated, with no weight.
 */
final class LineSums {
    private final SparseMatrix known;
    private final int rank;
    private final int ownStart;
    private final int otherStart;

    /** The lines are the matrix's rows. In a point, their own factor and the other begin at these rows. */
    LineSums(SparseMatrix known, int rank, int ownRow, int otherRow) {
        this.known = known;
        this.rank = rank;
        this.ownStart = ownRow * rank;
        this.otherStart = otherRow * rank;
    }

    /** Adds the line's part of the gradient at y, and returns its squared misses. */
    double addGradient(int line, double[] y, double[] out) {
        int own = ownStart + line * rank;
        int last = known.rowStarts()[line + 1] - 1;
        double squares = 0;
        for (int at = known.rowStarts()[line]; at <= last; at += 4) {
            int a = other(at, last), b = other(at + 1, last), c = other(at + 2, last), d = other(at + 3, last);
            double sumA = 0, sumB = 0, sumC = 0, sumD = 0;
            for (int k = 0; k < rank; k++) {
                double entry = y[own + k];
                sumA += entry * y[a + k];
                sumB += entry * y[b + k];
                sumC += entry * y[c + k];
                sumD += entry * y[d + k];
            }
            double missA = miss(sumA, at, last), missB = miss(sumB, at + 1, last);
            double missC = miss(sumC, at + 2, last), missD = miss(sumD, at + 3, last);
            squares += (missA * missA + missB * missB) + (missC * missC + missD * missD);
            for (int k = 0; k < rank; k++) {
                out[own + k] += 2 * ((missA * y[a + k] + missB * y[b + k]) + (missC * y[c + k] + missD * y[d + k]));
            }
        }
        return squares;
    }

    /** Adds the line's part of the Hessian at y times u; two entries at once give enough to do. */
    void addHessian(int line, double[] y, double[] u, double[] out) {
        int own = ownStart + line * rank;
        int last = known.rowStarts()[line + 1] - 1;
        for (int at = known.rowStarts()[line]; at <= last; at += 2) {
            int a = other(at, last), b = other(at + 1, last);
            double sumA = 0, sumB = 0, changeA = 0, changeB = 0;
            for (int k = 0; k < rank; k++) {
                sumA += y[own + k] * y[a + k];
                sumB += y[own + k] * y[b + k];
                changeA += u[own + k] * y[a + k] + y[own + k] * u[a + k];
                changeB += u[own + k] * y[b + k] + y[own + k] * u[b + k];
            }
            double missA = miss(sumA, at, last), missB = miss(sumB, at + 1, last);
            changeB = at < last ? changeB : 0;
            for (int k = 0; k < rank; k++) {
                out[own + k] += 2 * ((changeA * y[a + k] + missA * u[a + k]) + (changeB * y[b + k] + missB * u[b + k]));
            }
        }
    }

    private int other(int at, int last) {
        return otherStart + known.columnIndices()[Math.min(at, last)] * rank;
    }

    private double miss(double fitted, int at, int last) {
        return at <= last ? fitted - known.values()[at] : 0;
    }
}
