package dev.orthant.sets.curved;

import dev.orthant.api.function.Objective;
import java.util.Arrays;
import org.ejml.data.DMatrixRMaj;

/** The bounds on single entries at which a function's domain ends, as that of a root or a logarithm does at 0. */
final class Walls {
    /** The search takes a few evaluations for each entry. Without walls, steps are shortened until they fit the domain. */
    private static final int MAX_ENTRIES = 3000;

    private static final double FAR = 1e6;

    private final double[] lower;
    private final double[] upper;

    private Walls(int entries) {
        this.lower = new double[entries];
        this.upper = new double[entries];
        Arrays.fill(lower, Double.NEGATIVE_INFINITY);
        Arrays.fill(upper, Double.POSITIVE_INFINITY);
    }

    static Walls find(Objective function, Anchor anchor) {
        int n = anchor.point.getNumElements();
        if (n > MAX_ENTRIES) {
            return new Walls(0);
        }
        Walls walls = new Walls(n);
        Search search = new Search(function, anchor);
        boolean hasLower = search.side(-1, walls.lower);
        boolean hasUpper = search.side(1, walls.upper);
        return hasLower || hasUpper ? walls : new Walls(0);
    }

    /** Returns the number of entries that may have walls: all or none. */
    int size() {
        return lower.length;
    }

    /** Returns how far an entry may move in the direction of a sign. */
    double room(DMatrixRMaj x, int entry, double sign) {
        return sign < 0 ? x.data[entry] - lower[entry] : upper[entry] - x.data[entry];
    }

    boolean hold(DMatrixRMaj x) {
        for (int i = 0; i < size(); i++) {
            if (x.data[i] < lower[i] || x.data[i] > upper[i]) {
                return false;
            }
        }
        return true;
    }

    /** Writes the nearest point that keeps a margin from the walls; out may be y. */
    void clamp(DMatrixRMaj y, double margin, DMatrixRMaj out) {
        System.arraycopy(y.data, 0, out.data, 0, y.getNumElements());
        for (int i = 0; i < size(); i++) {
            out.data[i] = Math.max(lower[i] + margin, Math.min(upper[i] - margin, y.data[i]));
        }
    }

    /** Walks from the anchor along the axes. */
    private static final class Search {
        private final Anchor anchor;
        private final boolean isFormula;
        private final DMatrixRMaj x;
        private final DMatrixRMaj shifted;
        private final Derivatives at;

        Search(Objective function, Anchor anchor) {
            this.anchor = anchor;
            this.isFormula = function.order() == 2;
            this.x = anchor.point.copy();
            this.shifted = anchor.point.copy();
            this.at = new Derivatives(function, x);
            for (int i = 0; i < x.getNumElements(); i++) {
                shifted.data[i] += 1e-4 * Math.sin(i + 1) * (x.data[i] == 0 ? 1 : x.data[i]);
            }
        }

        boolean side(int sign, double[] walls) {
            for (int i = 0; i < walls.length; i++) {
                x.data[i] = far(i, sign);
            }
            boolean isOpen = anchor.admits(x, at.valueAt(x));
            for (int i = 0; i < walls.length; i++) {
                x.data[i] = sign * anchor.point.data[i] < 0 ? 0 : anchor.point.data[i];
            }
            if (isOpen && anchor.admits(x, at.valueAt(x))) {
                return false;
            }
            boolean found = false;
            double wall = 0;
            for (int i = 0, misses = 0; i < walls.length && misses < 4; i++) {
                // A weak pole shows only at its very place, which is mostly 0.
                double beyond = sign * anchor.point.data[i] < 0 && !admits(anchor.point, i, 0) ? 0 : far(i, sign);
                if (admits(anchor.point, i, beyond)) {
                    continue;
                }
                if (!endsAt(anchor.point, i, wall, sign)) {
                    wall = bisect(i, beyond, sign);
                }
                // A wall that leans, or is curved, lies elsewhere when seen from another point.
                if (endsAt(shifted, i, wall, sign) && isTrueEnd(i, wall, sign)) {
                    walls[i] = Math.abs(wall) < 1e-100 ? 0 : wall;
                    found = true;
                } else {
                    misses++;
                }
            }
            return found;
        }

        /** Rules out overflow, and a function that merely bends below its tangent. */
        private boolean isTrueEnd(int entry, double wall, int sign) {
            double inside = valueWith(anchor.point, entry, wall);
            double outside = valueWith(anchor.point, entry, next(wall, sign));
            if (outside == Double.POSITIVE_INFINITY) {
                boolean isPole = Math.abs(inside)
                        > 1e3 * Math.abs(valueWith(anchor.point, entry, wall * (1 - sign * Math.signum(wall) * 1e-9)));
                return Math.abs(wall) < 1e-20 || isPole || (!isFormula && inside < 1e300);
            }
            return !(Math.abs(inside - outside) < Math.abs(inside) / 2 + Math.abs(outside) / 2);
        }

        private double far(int entry, int sign) {
            return anchor.point.data[entry] + sign * FAR * (1 + Math.abs(anchor.point.data[entry]));
        }

        /** Halves in the order of the doubles, which finds the last admitted one in 64 steps. */
        private double bisect(int entry, double beyond, int sign) {
            long inner = rank(anchor.point.data[entry]);
            long outer = rank(beyond);
            while (inner + sign != outer) {
                long middle = (inner >> 1) + (outer >> 1) + (inner & outer & 1);
                if (admits(anchor.point, entry, unrank(middle))) {
                    inner = middle;
                } else {
                    outer = middle;
                }
            }
            return unrank(inner);
        }

        private boolean endsAt(DMatrixRMaj base, int entry, double wall, int sign) {
            return admits(base, entry, wall) && !admits(base, entry, next(wall, sign));
        }

        private boolean admits(DMatrixRMaj base, int entry, double value) {
            double found = valueWith(base, entry, value);
            return anchor.admits(x, found);
        }

        private double valueWith(DMatrixRMaj base, int entry, double value) {
            x.setTo(base);
            x.data[entry] = value;
            return at.valueAt(x);
        }

        private static double next(double value, int sign) {
            return unrank(rank(value) + sign);
        }

        private static long rank(double value) {
            long bits = Double.doubleToLongBits(Math.abs(value));
            return value < 0 ? -bits : bits;
        }

        private static double unrank(long rank) {
            return rank < 0 ? -Double.longBitsToDouble(-rank) : Double.longBitsToDouble(rank);
        }
    }
}
