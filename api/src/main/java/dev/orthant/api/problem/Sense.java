package dev.orthant.api.problem;

/** What a problem wants of its objective. Solvers and judges always minimise a cost; users see the natural sign. */
public enum Sense {
    MINIMIZE,
    /** The cost is the objective's negative. */
    MAXIMIZE,
    /** There is no objective, as in an equilibrium. */
    NONE;

    /** Turns a cost into the objective's value, or back. */
    public double natural(double cost) {
        return this == MAXIMIZE ? 0 - cost : cost;
    }
}
