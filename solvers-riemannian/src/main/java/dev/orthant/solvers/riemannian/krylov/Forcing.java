package dev.orthant.solvers.riemannian.krylov;

/** How exactly to solve Newton's equation: loosely while progress is slow, and more tightly as the residual falls faster. */
public final class Forcing {
    /** Solving further than this mostly buys digits that the run does not need. */
    private static final double TIGHTEST = 1e-3;

    private final double loosest;
    private double previous = Double.NaN;

    public Forcing(double loosest) {
        this.loosest = loosest;
    }

    /** Returns the share of this step's residual that may be left unsolved. It does not depend on the cost's scale. */
    public double next(double residual) {
        double share = Math.pow(residual / previous, 1.5);
        previous = residual;
        return share < loosest ? Math.min(loosest, Math.max(TIGHTEST, share)) : loosest;
    }
}
