package dev.orthant.models.traffic;

import dev.orthant.api.problem.RunContext;
import java.util.Arrays;

/**
 * A Newton step on all pairs at once, by conjugate gradients. Pairs that share a congested link hold each other back when they
 * move one at a time, and this step lets them trade places.
 */
final class JointShift {
    private static final int MOST_PRODUCTS = 100;
    private static final double ENOUGH_FALL = 1e-4;

    private final Pairs pairs;
    private final Loads loads;
    private final Shifter shifter;
    private final IntList free = new IntList();
    private final double[] onLinks;
    private double[] damping = {};
    private double[] diagonal = {};
    private double[] excess = {};
    private double[] direction = {};
    private double[] image = {};
    private double[] amounts = {};

    JointShift(Pairs pairs, Loads loads, Shifter shifter) {
        this.pairs = pairs;
        this.loads = loads;
        this.shifter = shifter;
        onLinks = new double[loads.flow.length];
    }

    void take(RunContext context) {
        if (prepare()) {
            solve(context);
            for (int k = 0; k < free.length; k++) {
                shifter.move(2 * free.get(k) + (amounts[k] > 0 ? 0 : 1), Math.abs(amounts[k]));
            }
            loads.priceAll();
        }
    }

    /** Chooses the pairs with flow on both sides, and damps each so that its step stays within that flow. */
    private boolean prepare() {
        reserve(pairs.size());
        free.clear();
        double squares = 0;
        for (int pair = 0; pair < pairs.size(); pair++) {
            double room = Math.min(shifter.room(2 * pair), shifter.room(2 * pair + 1));
            if (room > 0) {
                int k = free.length;
                free.add(pair);
                damping[k] = 1 / room;
                excess[k] = pairs.sum(loads.cost, 2 * pair) - pairs.sum(loads.cost, 2 * pair + 1);
                diagonal[k] = pairs.sum(loads.slope, 2 * pair) + pairs.sum(loads.slope, 2 * pair + 1);
                squares += excess[k] * excess[k];
            }
        }
        double typical = Math.sqrt(squares / free.length);
        for (int k = 0; k < free.length; k++) {
            damping[k] *= typical;
            diagonal[k] += damping[k];
            direction[k] = 0;
            amounts[k] = 0;
        }
        return typical > 0;
    }

    private void solve(RunContext context) {
        double first = 0;
        double previous = 1;
        for (int product = 0; product < MOST_PRODUCTS; product++) {
            context.checkpoint();
            double size = 0;
            for (int k = 0; k < free.length; k++) {
                size += excess[k] * (excess[k] / diagonal[k]);
            }
            first = product == 0 ? size : first;
            if (!(size > ENOUGH_FALL * first)) {
                return;
            }
            for (int k = 0; k < free.length; k++) {
                direction[k] = excess[k] / diagonal[k] + size / previous * direction[k];
            }
            previous = size;
            double length = size / multiply();
            if (!Double.isFinite(length)) {
                return;
            }
            for (int k = 0; k < free.length; k++) {
                amounts[k] += length * direction[k];
                excess[k] -= length * image[k];
            }
        }
    }

    /** Writes how the direction would lower each pair's excess, and returns the curvature along it. */
    private double multiply() {
        Arrays.fill(onLinks, 0);
        for (int k = 0; k < free.length; k++) {
            pairs.transfer(onLinks, 2 * free.data[k], direction[k]);
        }
        for (int link = 0; link < onLinks.length; link++) {
            onLinks[link] *= loads.slope[link];
        }
        double curvature = 0;
        for (int k = 0; k < free.length; k++) {
            int first = 2 * free.data[k];
            image[k] = pairs.sum(onLinks, first + 1) - pairs.sum(onLinks, first) + damping[k] * direction[k];
            curvature += direction[k] * image[k];
        }
        return curvature;
    }

    private void reserve(int count) {
        if (count > amounts.length) {
            damping = new double[2 * count];
            diagonal = new double[2 * count];
            excess = new double[2 * count];
            direction = new double[2 * count];
            image = new double[2 * count];
            amounts = new double[2 * count];
        }
    }
}
