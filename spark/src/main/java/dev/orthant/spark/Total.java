package dev.orthant.spark;

import dev.orthant.api.InvalidInputException;
import java.io.Serializable;
import java.util.Arrays;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * What some partitions found in a pass. Spark merges totals as their tasks end, so the order must not matter. These are plain
 * classes, for Kryo's sake.
 */
abstract sealed class Total implements Serializable {
    private static final long serialVersionUID = 1L;

    /** May change and return either argument. */
    static Total merge(Total a, Total b) {
        if (a instanceof Nothing || (b instanceof Refusal && !(a instanceof Refusal))) {
            return b;
        }
        return b instanceof Nothing ? a : a.with(b);
    }

    abstract Total with(Total other);

    abstract double[] numbers();

    /** The total of empty partitions. */
    static final class Nothing extends Total {
        private static final long serialVersionUID = 1L;

        @Override
        Total with(Total other) {
            return other;
        }

        @Override
        double[] numbers() {
            throw new IllegalStateException("a pass found no rows");
        }
    }

    /** Sums with their rounding errors beside them, so that adding partitions is as good as exact in any order. */
    static final class Sums extends Total {
        private static final long serialVersionUID = 1L;

        private final double[] sums;
        private double @Nullable [] lost;

        Sums(double[] sums) {
            this.sums = sums;
        }

        @Override
        Total with(Total other) {
            Sums added = (Sums) other;
            double[] errors = lost == null ? new double[sums.length] : lost;
            for (int k = 0; k < sums.length; k++) {
                // Knuth's two-sum.
                double sum = sums[k] + added.sums[k];
                double part = sum - sums[k];
                errors[k] +=
                        (sums[k] - (sum - part)) + (added.sums[k] - part) + (added.lost == null ? 0 : added.lost[k]);
                sums[k] = sum;
            }
            lost = errors;
            return this;
        }

        @Override
        double[] numbers() {
            double[] rounded = sums.clone();
            for (int k = 0; lost != null && k < sums.length; k++) {
                rounded[k] += Double.isFinite(sums[k]) ? lost[k] : 0;
            }
            return rounded;
        }
    }

    static final class Greatest extends Total {
        private static final long serialVersionUID = 1L;

        private final double[] score;

        Greatest(double[] score) {
            this.score = score;
        }

        @Override
        Total with(Total other) {
            return Arrays.compare(score, other.numbers()) >= 0 ? this : other;
        }

        @Override
        double[] numbers() {
            return score;
        }
    }

    /** Stretches of one long array, by the row at which each begins. */
    static final class Pieces extends Total {
        private static final long serialVersionUID = 1L;

        private final TreeMap<Long, double[]> pieces = new TreeMap<>();

        void add(long firstRow, double[] piece) {
            pieces.put(firstRow, piece);
        }

        @Override
        Total with(Total other) {
            pieces.putAll(((Pieces) other).pieces);
            return this;
        }

        @Override
        double[] numbers() {
            return pieces.values().stream().flatMapToDouble(Arrays::stream).toArray();
        }
    }

    /** Bad input, as a result: Spark would retry a task that threw it. That of the first partition prevails. */
    static final class Refusal extends Total {
        private static final long serialVersionUID = 1L;

        private final int partition;
        private final @Nullable String key;
        private final String message;

        Refusal(int partition, InvalidInputException cause) {
            this.partition = partition;
            this.key = cause.key().orElse(null);
            this.message = String.valueOf(cause.getMessage());
        }

        @Override
        Total with(Total other) {
            return other instanceof Refusal refusal && refusal.partition < partition ? other : this;
        }

        @Override
        double[] numbers() {
            throw key == null ? new InvalidInputException(message) : new InvalidInputException(key, message);
        }
    }
}
