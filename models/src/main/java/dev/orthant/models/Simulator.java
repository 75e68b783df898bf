package dev.orthant.models;

import dev.orthant.api.InvalidInputException;
import dev.orthant.api.Shape;
import dev.orthant.api.control.Datasheet;
import dev.orthant.api.control.Plant;
import dev.orthant.api.linalg.Linalg;
import dev.orthant.models.plant.IntegratedMotion;
import dev.orthant.models.plant.LinearMotion;
import dev.orthant.models.plant.Motion;
import dev.orthant.models.plant.SimulatedPlant;
import dev.orthant.models.plant.TimeScale;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.random.RandomGenerator;
import org.ejml.data.DMatrixRMaj;
import org.jspecify.annotations.Nullable;

/**
 * The description of a simulated {@link Plant}: Ẋ = F(X, U, t), Y = H(X, U, t).
 *
 * <p>Law: it is immutable. Each plant that it opens begins at time 0 in the same state, and the same random numbers give the
 * same noise.
 */
public final class Simulator {
    private final Supplier<Motion> motion;
    private final DMatrixRMaj state;
    private final Datasheet datasheet;

    /** One side of a plant's equations. It is called from every thread that runs a simulation. */
    @FunctionalInterface
    public interface Equation {
        void apply(DMatrixRMaj x, DMatrixRMaj u, double t, DMatrixRMaj out);
    }

    private Simulator(Supplier<Motion> motion, DMatrixRMaj state, Datasheet datasheet) {
        this.motion = motion;
        this.state = state;
        this.datasheet = datasheet;
    }

    /** Begins Ẋ = AX + BU, Y = CX, which is stepped exactly. */
    public static Builder linear(DMatrixRMaj a, DMatrixRMaj b, DMatrixRMaj c) {
        return linear(a, b, c, new DMatrixRMaj(c.numRows, b.numCols));
    }

    /** Begins Ẋ = AX + BU, Y = CX + DU, which is stepped exactly. */
    public static Builder linear(DMatrixRMaj a, DMatrixRMaj b, DMatrixRMaj c, DMatrixRMaj d) {
        int states = a.numRows;
        var system = new LinearMotion.Matrices(
                exactly("A", a, states, states),
                exactly("B", b, states, b.numCols),
                exactly("C", c, c.numRows, states),
                exactly("D", d, c.numRows, b.numCols));
        return new Builder(
                states, b.numCols, c.numRows, () -> new LinearMotion(system), x -> TimeScale.ofLinear(system.a()));
    }

    /** Begins a plant of any equations, which are integrated numerically. */
    public static Builder nonlinear(int states, int inputs, int outputs, Equation dynamics, Equation output) {
        Motion motion = new IntegratedMotion(dynamics::apply, output::apply);
        return new Builder(
                states,
                inputs,
                outputs,
                () -> motion,
                x -> TimeScale.ofNonlinear(motion, x, new DMatrixRMaj(inputs, 1)));
    }

    public Datasheet datasheet() {
        return datasheet;
    }

    /** Opens a plant whose noise comes from these random numbers. */
    public Plant open(RandomGenerator random) {
        return new SimulatedPlant(datasheet, motion.get(), state, random);
    }

    private static DMatrixRMaj exactly(String key, DMatrixRMaj matrix, int rows, int columns) {
        if (matrix.numRows != rows || matrix.numCols != columns) {
            throw new InvalidInputException(
                    key, key + " is " + Shape.of(matrix) + ", but must be " + Shape.of(rows, columns));
        }
        return Shape.of(rows, columns).conform(key, matrix);
    }

    /** Collects the rest. A bad value gives an {@link InvalidInputException} with its key, at the latest from {@link #build}. */
    public static final class Builder {
        private final int inputs;
        private final int outputs;
        private final Supplier<Motion> motion;
        private final ToDoubleFunction<DMatrixRMaj> usualPeriod;
        private DMatrixRMaj state;
        private @Nullable Double period;
        private double deadTime;
        private double noise;
        private double[] lower = {Double.NEGATIVE_INFINITY};
        private double[] upper = {Double.POSITIVE_INFINITY};

        private Builder(
                int states,
                int inputs,
                int outputs,
                Supplier<Motion> motion,
                ToDoubleFunction<DMatrixRMaj> usualPeriod) {
            this.state = Shape.of(states, 1).zeros();
            this.inputs = inputs;
            this.outputs = outputs;
            this.motion = motion;
            this.usualPeriod = usualPeriod;
        }

        /** Sets the state at time 0; the default is 0. */
        public Builder state(double... entries) {
            state = Shape.of(state).conform("state", Linalg.vector(entries));
            return this;
        }

        /** Sets the sampling period; the default is 0.15 of the slowest time constant at the first state. */
        public Builder period(double time) {
            period = time;
            return this;
        }

        /** Delays every input by this time. */
        public Builder deadTime(double time) {
            deadTime = time;
            return this;
        }

        /** Adds independent normal errors of this standard deviation to the readings. */
        public Builder noise(double deviation) {
            noise = deviation;
            return this;
        }

        /** Bounds the inputs from below: one number for all, or one for each. */
        public Builder lower(double... bounds) {
            lower = bounds.clone();
            return this;
        }

        /** Bounds the inputs from above: one number for all, or one for each. */
        public Builder upper(double... bounds) {
            upper = bounds.clone();
            return this;
        }

        public Simulator build() {
            Datasheet datasheet = Datasheet.builder(
                            inputs, outputs, period != null ? period : usualPeriod.applyAsDouble(state))
                    .deadTime(deadTime)
                    .noise(noise)
                    .lower(lower)
                    .upper(upper)
                    .build();
            return new Simulator(motion, state, datasheet);
        }
    }
}
