package dev.orthant.sets.closed;

import java.util.Arrays;
import org.ejml.data.DMatrixRMaj;

/** Minimises ⟨c, x⟩ on a box cut by Σx = total: entries below some price are full, and those above it are empty. */
public final class CheapestFill {
    private CheapestFill() {}

    /** Returns false if there is no minimum. The set must not be empty. */
    public static boolean write(DMatrixRMaj c, Spread lower, Spread upper, double total, DMatrixRMaj out) {
        int size = c.getNumElements();
        double cheapestEndless = Double.POSITIVE_INFINITY;
        double dearestBottomless = Double.NEGATIVE_INFINITY;
        for (int i = 0; i < size; i++) {
            if (Double.isInfinite(upper.get(i))) {
                cheapestEndless = Math.min(cheapestEndless, c.data[i]);
            }
            if (Double.isInfinite(lower.get(i))) {
                dearestBottomless = Math.max(dearestBottomless, c.data[i]);
            }
        }
        if (cheapestEndless < dearestBottomless) {
            return false;
        }
        double price = price(c, lower, upper, total);
        double[] least = new double[size];
        double[] most = new double[size];
        for (int i = 0; i < size; i++) {
            least[i] = c.data[i] < price ? upper.get(i) : lower.get(i);
            most[i] = c.data[i] > price ? lower.get(i) : upper.get(i);
        }
        out.zero();
        new Knapsack(least, most, total).project(out, out);
        return true;
    }

    /** Returns the lowest price up to which full entries reach the total. */
    private static double price(DMatrixRMaj c, Spread lower, Spread upper, double total) {
        double[] prices = Arrays.copyOf(c.data, c.getNumElements());
        Arrays.sort(prices);
        Sum sum = new Sum();
        int from = 0;
        int to = prices.length - 1;
        while (from < to) {
            int middle = (from + to) >>> 1;
            sum.restart(-total);
            for (int i = 0; i < prices.length; i++) {
                sum.add(c.data[i] <= prices[middle] ? upper.get(i) : lower.get(i));
            }
            if (sum.value() >= 0) {
                to = middle;
            } else {
                from = middle + 1;
            }
        }
        return prices[from];
    }
}
