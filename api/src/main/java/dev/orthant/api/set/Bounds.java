package dev.orthant.api.set;

/**
 * The capability of a set that is a box. Entries count from 0, row by row.
 *
 * <p>Law: the members are exactly the points whose entries lie between their bounds, which may be infinite.
 */
public interface Bounds {
    double lower(int entry);

    double upper(int entry);
}
