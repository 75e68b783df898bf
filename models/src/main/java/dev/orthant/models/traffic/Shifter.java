package dev.orthant.models.traffic;

/** Moves flow from the dearer segment of a pair to the cheaper. Law: every origin's trips are still carried afterwards. */
final class Shifter {
    /** Costs that agree to this share are equal but for rounding. */
    private static final double ROUNDING = 4e-16;

    private static final int MOST_RETREATS = 200;

    private final Pairs pairs;
    private final Loads loads;
    private final double[][] byOrigin;

    Shifter(Pairs pairs, Loads loads, double[][] byOrigin) {
        this.pairs = pairs;
        this.loads = loads;
        this.byOrigin = byOrigin;
    }

    /**
     * Takes a Newton step towards equal costs.
     *
     * @param shared whether all users of the pair take part, or only the one at its cursor
     * @return the difference in cost that there was, or 0 if no flow could move
     */
    double equalise(int pair, boolean shared) {
        double first = pairs.sum(loads.cost, 2 * pair);
        double second = pairs.sum(loads.cost, 2 * pair + 1);
        double excess = Math.abs(first - second);
        if (!(excess > ROUNDING * Math.min(first, second))) {
            return 0;
        }
        int dear = first > second ? 2 * pair : 2 * pair + 1;
        double wanted = excess / (pairs.sum(loads.slope, dear) + pairs.sum(loads.slope, dear ^ 1));
        double amount = available(dear, wanted, shared);
        if (!(amount > 0)) {
            return 0;
        }
        commit(dear, withoutOvershoot(dear, amount, excess), shared);
        return excess;
    }

    /** Returns all the flow that could leave a segment. */
    double room(int segment) {
        return available(segment, Double.POSITIVE_INFINITY, true);
    }

    /** Moves as much of an amount off a segment as is there, and leaves the links to be priced again. */
    void move(int segment, double amount) {
        commit(segment, available(segment, amount, true), true);
    }

    private void commit(int segment, double amount, boolean shared) {
        pairs.transfer(loads.flow, segment, amount);
        int entry = pairs.cursor(segment / 2);
        int user = entry;
        double left = amount;
        do {
            double[] share = byOrigin[pairs.origin(user)];
            double part = Math.min(left, least(share, segment));
            if (part > 0) {
                pairs.transfer(share, segment, part);
                left -= part;
            }
            user = pairs.next(user);
        } while (shared && left > 0 && user != entry);
    }

    /** Returns how much of the flow wanted is there, and leaves the cursor at a user who has some. */
    private double available(int segment, double wanted, boolean shared) {
        int pair = segment / 2;
        int entry = pairs.cursor(pair);
        int user = entry;
        double found = 0;
        do {
            if (found == 0) {
                pairs.moveCursor(pair, user);
            }
            found += least(byOrigin[pairs.origin(user)], segment);
            user = pairs.next(user);
        } while (shared && found < wanted && user != entry);
        return Math.min(found, wanted);
    }

    /** Slopes say little of an empty link, so a step is cut until it does not reverse the excess. It leaves the links priced. */
    private double withoutOvershoot(int dear, double proposed, double excess) {
        double amount = proposed;
        for (int retreat = 0; ; retreat++) {
            double relieved = probe(dear, -amount);
            double reversed = probe(dear ^ 1, amount) - relieved;
            if (reversed <= 0.5 * excess + 4 * ROUNDING * relieved || retreat == MOST_RETREATS) {
                return amount;
            }
            amount *= Math.max(0.1, excess / (excess + reversed));
        }
    }

    private double probe(int segment, double change) {
        int[] links = pairs.links();
        double cost = 0;
        for (int k = pairs.from(segment), end = pairs.to(segment); k < end; k++) {
            cost += loads.probe(links[k], change);
        }
        return cost;
    }

    private double least(double[] flows, int segment) {
        int[] links = pairs.links();
        double least = Double.POSITIVE_INFINITY;
        for (int k = pairs.from(segment), end = pairs.to(segment); k < end && least > 0; k++) {
            least = flows[links[k]] < least ? flows[links[k]] : least;
        }
        return least;
    }
}
