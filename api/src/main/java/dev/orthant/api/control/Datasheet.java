package dev.orthant.api.control;

import dev.orthant.api.InvalidInputException;
import java.util.Arrays;

/** What is known of a {@link Plant} before anything is measured. It is immutable, and says nothing of the plant's gains. */
public final class Datasheet {
    private final int inputs;
    private final int outputs;
    private final double period;
    private final double deadTime;
    private final double noise;
    private final double[] lower;
    private final double[] upper;

    private Datasheet(Builder builder) {
        this.inputs = builder.inputs;
        this.outputs = builder.outputs;
        this.period = builder.period;
        this.deadTime = builder.deadTime;
        this.noise = builder.noise;
        this.lower = builder.lower;
        this.upper = builder.upper;
    }

    /** Begins the datasheet of a plant that is sampled once a period; a sixth of its slowest time constant suits. */
    public static Builder builder(int inputs, int outputs, double period) {
        return new Builder(inputs, outputs, period);
    }

    public int inputs() {
        return inputs;
    }

    public int outputs() {
        return outputs;
    }

    public double period() {
        return period;
    }

    /** Returns the longest time that may pass before an input begins to act. */
    public double deadTime() {
        return deadTime;
    }

    /** Returns the standard deviation of each reading. */
    public double noise() {
        return noise;
    }

    public double lower(int input) {
        return lower[input];
    }

    public double upper(int input) {
        return upper[input];
    }

    /** Collects a datasheet. Each method throws {@link InvalidInputException}, with its key, for a bad value. */
    public static final class Builder {
        private final int inputs;
        private final int outputs;
        private final double period;
        private double deadTime;
        private double noise;
        private double[] lower;
        private double[] upper;

        private Builder(int inputs, int outputs, double period) {
            require(inputs >= 1 && outputs >= 1, "inputs", "a plant needs an input and an output");
            require(period > 0 && Double.isFinite(period), "period", "period must be above 0, not " + period);
            this.inputs = inputs;
            this.outputs = outputs;
            this.period = period;
            this.lower = spread("lower", Double.NEGATIVE_INFINITY);
            this.upper = spread("upper", Double.POSITIVE_INFINITY);
        }

        public Builder deadTime(double time) {
            require(time >= 0 && time <= 1e9 * period, "dead-time", "dead-time must be between 0 and 1e9 periods");
            deadTime = time;
            return this;
        }

        public Builder noise(double deviation) {
            require(deviation >= 0 && Double.isFinite(deviation), "noise", "noise must be finite and at least 0");
            noise = deviation;
            return this;
        }

        /** Bounds the inputs from below: one number for all, or one for each. */
        public Builder lower(double... bounds) {
            lower = spread("lower", bounds);
            return this;
        }

        /** Bounds the inputs from above: one number for all, or one for each. */
        public Builder upper(double... bounds) {
            upper = spread("upper", bounds);
            return this;
        }

        public Datasheet build() {
            for (int i = 0; i < inputs; i++) {
                require(lower[i] < upper[i], "upper", "upper must be above lower, but is not for input " + (i + 1));
            }
            return new Datasheet(this);
        }

        private double[] spread(String key, double... bounds) {
            require(
                    bounds.length == 1 || bounds.length == inputs,
                    key,
                    key + " has " + bounds.length + " entries, but the plant has " + inputs + " inputs");
            double[] all = new double[inputs];
            Arrays.setAll(all, i -> bounds[i % bounds.length]);
            return all;
        }

        private static void require(boolean holds, String key, String message) {
            if (!holds) {
                throw new InvalidInputException(key, message);
            }
        }
    }
}
