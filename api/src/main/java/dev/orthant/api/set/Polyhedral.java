package dev.orthant.api.set;

/** The capability of a set to show its linear constraints. Law: the members are exactly the points that meet them. */
@FunctionalInterface
public interface Polyhedral {
    /** Returns the constraints on points with this many entries, taken row by row. */
    LinearConstraints constraints(int entries);
}
