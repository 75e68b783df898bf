package dev.orthant.sets.qp;

/**
 * Guesses the working set where a few rows decide on very many entries, which pivots would change one at a time: coordinate
 * ascent on the rows' multipliers, then Newton steps. A bad guess costs only time.
 */
final class Leap {
    private static final int SWEEPS = 8;
    private static final int NEWTON_STEPS = 12;
    private static final int SEARCH_STEPS = 60;

    private final WorkingSet held;
    private final Inequalities set;
    /** y less the rows' share, so that x is its projection on the box. */
    private final double[] v;

    private double slope;

    Leap(WorkingSet held) {
        this.held = held;
        this.set = held.set;
        this.v = new double[set.entries];
    }

    void take(double[] y) {
        double[] multipliers = held.multipliers;
        subtractRows(y);
        for (int sweep = 0; sweep < SWEEPS; sweep++) {
            for (int row = 0; row < set.rows; row++) {
                Rows.addTo(set.matrix, row, multipliers[row], v);
                multipliers[row] = bestMultiplier(row, multipliers[row]);
                Rows.addTo(set.matrix, row, -multipliers[row], v);
            }
        }
        for (int row = 0; row < set.rows; row++) {
            held.sides[row] = (int) Math.signum(multipliers[row]);
        }
        held.markEntries(v);
        held.refactor();
        for (int step = 0, changes = 1; step < NEWTON_STEPS && changes > 0; step++) {
            held.solve(y);
            subtractRows(y);
            changes = held.markEntries(v);
            for (int row = 0; row < set.rows; row++) {
                if (held.sides[row] * multipliers[row] < 0 && !set.isEquation(row)) {
                    held.sides[row] = 0;
                    changes++;
                }
            }
            held.refactor();
        }
    }

    private void subtractRows(double[] y) {
        System.arraycopy(y, 0, v, 0, v.length);
        for (int row = 0; row < set.rows; row++) {
            Rows.addTo(set.matrix, row, -held.multipliers[row], v);
        }
    }

    /** Finds where the row's value, which falls as its multiplier grows, meets the bound that it breaks. */
    private double bestMultiplier(int row, double guess) {
        double value = valueAt(row, 0);
        int side = value > set.upper[row] ? 1 : value < set.lower[row] ? -1 : 0;
        double low = 0;
        double high = Double.POSITIVE_INFINITY;
        double size = Math.max(0, side * guess);
        for (int step = 0; side != 0 && step < SEARCH_STEPS; step++) {
            double excess = side * (valueAt(row, side * size) - set.bound(row, side));
            low = excess > 0 ? size : low;
            high = excess > 0 ? high : size;
            double next = size + excess / slope;
            if (excess == 0 || Math.abs(next - size) <= 1e-9 * size) {
                break;
            }
            size = next > low && next < high ? next : Double.isFinite(high) ? (low + high) / 2 : 2 * low + excess;
        }
        return side * size;
    }

    private double valueAt(int row, double multiplier) {
        double value = 0;
        slope = 0;
        for (int k = set.matrix.rowStarts()[row]; k < set.matrix.rowStarts()[row + 1]; k++) {
            int j = set.matrix.columnIndices()[k];
            double entry = set.matrix.values()[k];
            double free = v[j] - multiplier * entry;
            double clamped = Rows.clamp(free, set.lower[set.rows + j], set.upper[set.rows + j]);
            value += entry * clamped;
            slope += clamped == free ? entry * entry : 0;
        }
        return value;
    }
}
