package dev.orthant.manifolds.batch;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** The Gauss-Legendre rule on [0, 1]. */
final class GaussRule {
    private static final Map<Integer, GaussRule> KNOWN = new ConcurrentHashMap<>();

    final double[] nodes;
    final double[] weights;

    private GaussRule(int count) {
        this.nodes = new double[count];
        this.weights = new double[count];
        for (int k = 0; k < count; k++) {
            // Newton's method in the angle keeps the digits of the nodes near 0.
            double angle = Math.PI * (k + 0.75) / (count + 0.5);
            double slope = 1;
            for (int step = 0; step < 5; step++) {
                double drop = 2 * Math.pow(Math.sin(angle / 2), 2);
                double value = 1;
                double change = 0;
                for (int degree = 1; degree <= count; degree++) {
                    change = ((degree - 1) * change - (2 * degree - 1) * drop * value) / degree;
                    value += change;
                }
                slope = count * (change - drop * value) / Math.sin(angle);
                angle -= value / slope;
            }
            nodes[k] = Math.pow(Math.sin(angle / 2), 2);
            weights[k] = 1 / (slope * slope);
        }
    }

    static GaussRule of(int count) {
        return KNOWN.computeIfAbsent(count, GaussRule::new);
    }
}
