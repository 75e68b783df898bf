package dev.orthant.sets.qp;

import dev.orthant.api.problem.RunContext;
import java.util.Arrays;

/**
 * The constraints that are held at a bound, with independent normals. Held rows are the members of a basis, and held entries
 * are cut out of it, so they cost no storage. Law: x = y − Σ multiplier · normal.
 */
final class WorkingSet {
    final Inequalities set;
    final Basis basis;
    final Saddle saddle;
    /** By constraint: 1 at the upper bound, −1 at the lower, 0 if not held. */
    final int[] sides;

    final double[] multipliers;
    final double[] x;

    private final double[] fixed;

    WorkingSet(Inequalities set) {
        this.set = set;
        this.basis = new Basis(set.matrix, set.transpose);
        this.saddle = new Saddle(basis);
        this.sides = new int[set.count()];
        this.multipliers = new double[set.count()];
        this.x = new double[set.entries];
        this.fixed = new double[set.entries];
    }

    /** Marks as held just the entries at which v leaves the box, and counts the changes; {@link #refactor} must follow. */
    int markEntries(double[] v) {
        int changes = 0;
        for (int j = 0, c = set.rows; j < v.length && c < sides.length; j++, c++) {
            int side = v[j] > set.upper[c] ? 1 : v[j] < set.lower[c] || set.isEquation(c) ? -1 : 0;
            changes += side == sides[c] ? 0 : 1;
            sides[c] = side;
        }
        return changes;
    }

    /** Factorises afresh, and lets go of rows that depend on others. */
    void refactor() {
        basis.reset(j -> sides[set.rows + j] == 0);
        for (int c = 0; c < set.rows; c++) {
            if (sides[c] != 0 && basis.probeVector(c) > 0 && basis.independence() > 1e-15) {
                basis.add(c);
            } else {
                sides[c] = 0;
            }
        }
    }

    /** Splits a constraint's normal against those held, and returns the length of the rest. */
    double probe(int constraint) {
        return constraint < set.rows ? basis.probeVector(constraint) : basis.probeCoordinate(constraint - set.rows);
    }

    /** Holds the constraint just probed. */
    void hold(int constraint, int side) {
        sides[constraint] = side;
        if (constraint < set.rows) {
            basis.add(constraint);
        } else {
            basis.cut(constraint - set.rows);
            x[constraint - set.rows] = set.bound(constraint, side);
        }
    }

    void release(int constraint) {
        sides[constraint] = 0;
        multipliers[constraint] = 0;
        if (constraint < set.rows) {
            basis.remove(constraint);
        } else {
            basis.restore(constraint - set.rows);
        }
    }

    /** Moves to the projection of y on the held constraints, releasing those that pull instead of push. */
    void settle(double[] y, RunContext context) {
        int pulling;
        do {
            context.checkpoint();
            if (basis.isWorn()) {
                refactor();
            }
            if (!solve(y) && !basis.isFresh()) {
                refactor();
                solve(y);
            }
            pulling = 0;
            for (int c = 0; c < sides.length; c++) {
                pulling += pulls(c) ? 1 : 0;
            }
            boolean inBulk = pulling > basis.size() / 2 + 4;
            for (int c = sides.length - 1; pulling > 0 && c >= 0; c--) {
                if (pulls(c) && inBulk) {
                    sides[c] = 0;
                } else if (pulls(c)) {
                    release(c);
                }
            }
            if (inBulk) {
                refactor();
            }
        } while (pulling > 0);
    }

    /** Finds x and the multipliers with every held constraint as an equation, and returns whether they are accurate. */
    boolean solve(double[] y) {
        saddle.clear();
        for (int j = 0, c = set.rows; j < x.length && c < sides.length; j++, c++) {
            fixed[j] = sides[c] == 0 ? 0 : set.bound(c, sides[c]);
            // An entry that no held row touches must not set the scale of the rounding.
            saddle.f.set(j, sides[c] != 0 || isTouched(j) ? y[j] : 0);
            saddle.f.add(j, -fixed[j]);
        }
        for (int k = 0; k < basis.size(); k++) {
            int row = basis.member(k);
            saddle.g.set(k, set.bound(row, sides[row]));
            saddle.g.subtractDot(k, set.matrix, row, fixed);
        }
        boolean isAccurate = saddle.solve();
        spread(saddle.w, saddle.u, multipliers);
        for (int j = 0; j < x.length; j++) {
            x[j] = !basis.isLive(j) ? fixed[j] : isTouched(j) && saddle.u[j] != y[j] ? saddle.u[j] : y[j];
        }
        return isAccurate;
    }

    /** Writes by constraint the weights of the held rows, given by position, and of the held entries. */
    void spread(double[] ofRows, double[] ofEntries, double[] out) {
        Arrays.fill(out, 0, set.rows, 0);
        for (int k = 0; k < basis.size(); k++) {
            out[basis.member(k)] = ofRows[k];
        }
        for (int j = 0; j < x.length; j++) {
            out[set.rows + j] = basis.isLive(j) ? 0 : ofEntries[j];
        }
    }

    private boolean isTouched(int entry) {
        for (int k = set.transpose.rowStarts()[entry]; k < set.transpose.rowStarts()[entry + 1]; k++) {
            if (sides[set.transpose.columnIndices()[k]] != 0) {
                return true;
            }
        }
        return false;
    }

    private boolean pulls(int c) {
        return sides[c] * multipliers[c] < -saddle.error() && !set.isEquation(c);
    }
}
