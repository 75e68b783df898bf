package dev.orthant.solvers.equilibrium.linear;

/** The LU factors of a square matrix. */
interface Factors {
    /** Writes the solution for this right-hand side, which must be another array. */
    void solve(double[] b, double[] out);

    boolean hasNegativeDeterminant();
}
