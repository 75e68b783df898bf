package dev.orthant.formulas.graph;

import java.util.List;

/** The cheapest bracketing of matrix products, by dynamic programming over the runs of factors in a ring. */
final class ProductOrder {
    private static final int MAX_FACTORS = 24;
    /** A product of constants is taken once, so it is worth forming if it is this much smaller than its factors. */
    private static final int COMPACT = 16;

    private static final double EXPECTED_EVALUATIONS = 100;

    private final List<Node> factors;
    // Both are indexed by a run's first factor and its length.
    private final double[][] cost;
    private final int[][] leftLength;

    private ProductOrder(List<Node> factors) {
        int count = factors.size();
        this.factors = factors;
        this.cost = new double[count][count + 1];
        this.leftLength = new int[count][count + 1];
        for (int length = 2; length <= count; length++) {
            for (int first = 0; first < count; first++) {
                choose(first, length);
            }
        }
    }

    static Node product(List<Node> factors) {
        if (factors.size() > MAX_FACTORS) {
            return fromThinnerEnd(factors);
        }
        if (factors.get(0).rows == 1 && isMirrored(factors)) {
            return trace(factors);
        }
        return new ProductOrder(factors).build(0, factors.size());
    }

    /** Returns the trace of a product of two or more factors, as the inner product of two runs. */
    static Node trace(List<Node> factors) {
        int count = factors.size();
        if (count > MAX_FACTORS) {
            return Inner.of(Transpose.of(factors.get(0)), product(factors.subList(1, count)));
        }
        ProductOrder order = new ProductOrder(factors);
        double least = Double.POSITIVE_INFINITY;
        int bestFirst = 0;
        int bestLength = 1;
        for (int first = 0; first < count; first++) {
            for (int length = 1; length < count; length++) {
                double total = order.cost[first][length] + order.cost[(first + length) % count][count - length];
                // The two halves of x'*A'*A*x are one node.
                total = first == 0 && 2 * length == count && isMirrored(factors) ? total / 2 : total;
                total += order.entries(first, length);
                if (total < least) {
                    least = total;
                    bestFirst = first;
                    bestLength = length;
                }
            }
        }
        Node right = order.build((bestFirst + bestLength) % count, count - bestLength);
        return Inner.of(Transpose.of(order.build(bestFirst, bestLength)), right);
    }

    private static boolean isMirrored(List<Node> factors) {
        int count = factors.size();
        boolean mirrored = count % 2 == 0;
        for (int i = 0; mirrored && i < count / 2; i++) {
            mirrored = Transpose.of(factors.get(i)) == factors.get(count - 1 - i);
        }
        return mirrored;
    }

    private static Node fromThinnerEnd(List<Node> factors) {
        int last = factors.size() - 1;
        boolean fromLeft = factors.get(0).rows < factors.get(last).columns;
        Node product = factors.get(fromLeft ? 0 : last);
        for (int i = 1; i <= last; i++) {
            product = fromLeft ? Product.of(product, factors.get(i)) : Product.of(factors.get(last - i), product);
        }
        return product;
    }

    private void choose(int first, int length) {
        double least = Double.POSITIVE_INFINITY;
        for (int left = 1; left < length; left++) {
            int middle = (first + left) % factors.size();
            double multiplications = Math.min(
                    stored(first, left) * factor(first + length - 1).columns,
                    stored(middle, length - left) * factor(first).rows);
            double total = cost[first][left] + cost[middle][length - left] + multiplications + entries(first, length);
            if (total < least) {
                least = total;
                leftLength[first][length] = left;
            }
        }
        cost[first][length] = isCompactConstant(first, length) ? least / EXPECTED_EVALUATIONS : least;
    }

    private boolean isCompactConstant(int first, int length) {
        double stored = 0;
        for (int i = first; i < first + length; i++) {
            if (!factor(i).isConstant()) {
                return false;
            }
            stored += stored(i, 1);
        }
        return COMPACT * entries(first, length) <= stored;
    }

    /** Estimates the multiplications in applying a run's product to one column. */
    private double stored(int first, int length) {
        Node a = factor(first);
        if (length > 1 || !a.isImplicit()) {
            return entries(first, length);
        }
        return a instanceof SparseConstant ? a.sparse().entries() : (double) a.rows + a.columns;
    }

    private double entries(int first, int length) {
        return (double) factor(first).rows * factor(first + length - 1).columns;
    }

    private Node build(int first, int length) {
        if (length == 1) {
            return factor(first);
        }
        int left = leftLength[first][length];
        return Product.of(build(first, left), build((first + left) % factors.size(), length - left));
    }

    private Node factor(int position) {
        return factors.get(position % factors.size());
    }
}
