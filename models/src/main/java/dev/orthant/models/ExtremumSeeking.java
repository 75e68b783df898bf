package dev.orthant.models;

import dev.orthant.api.InvalidInputException;
import dev.orthant.api.control.Datasheet;
import dev.orthant.api.control.Plant;
import dev.orthant.api.function.Objective;
import dev.orthant.api.minimize.Minimization;
import dev.orthant.api.picture.Picture;
import dev.orthant.api.picture.Route;
import dev.orthant.api.problem.Experiment;
import dev.orthant.api.problem.Finding;
import dev.orthant.api.problem.Judge;
import dev.orthant.api.problem.Model;
import dev.orthant.api.problem.RunContext;
import dev.orthant.manifolds.Euclidean;
import dev.orthant.models.seeking.Fold;
import dev.orthant.models.seeking.Protocol;
import dev.orthant.models.seeking.SeekingSession;
import dev.orthant.models.seeking.Unconnected;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.random.RandomGenerator;
import org.ejml.data.DMatrixRMaj;
import org.jspecify.annotations.Nullable;

/**
 * To find the constant input U at which a cost of a plant's steady output is least, from measurements alone. Any solver of
 * a free {@link Minimization} can drive it.
 *
 * <p>Laws: the plant's state carries over from one measurement to the next, and {@code plant-time}, in the details and the
 * history, counts every period that passes. The residual is the norm of the last measured gradient, less what pushes against
 * a bound; no plant time is spent on recomputing it. A plant that does not settle gives an {@link InvalidInputException}.
 */
public final class ExtremumSeeking extends Model implements Experiment {
    private final Function<RandomGenerator, Plant> plants;
    private final boolean isSimulated;
    private final Protocol protocol;
    private final Fold fold;

    /** How the gradient is measured. */
    public enum Gradient {
        /** By moving one input after another. */
        PROBING,
        /** By dithering all inputs at once, each at its own frequency. */
        SYNCHRONOUS
    }

    /** When a value counts. */
    public enum Settling {
        /** When forecasts of the steady output, made from its transient, agree. It needs clean readings. */
        FORECAST,
        /** When the output's means over two windows agree within the noise. */
        AVERAGE,
        /** When ‖Ẋ‖ ≤ ε, which needs a visible state. */
        STATE,
        /** When |dJ/dt| ≤ ε throughout the dwell. */
        COST
    }

    private ExtremumSeeking(Builder builder, Protocol protocol) {
        super(Minimization.minimize(new Euclidean(builder.datasheet.inputs(), 1), new Unconnected(protocol.drifts())));
        this.plants = builder.plants;
        this.isSimulated = builder.isSimulated;
        this.protocol = protocol;
        this.fold = new Fold(builder.datasheet);
    }

    /** Begins the problem of a cost of the outputs on a simulation, of which every run opens its own. */
    public static Builder builder(Simulator simulator, Objective cost) {
        return new Builder(simulator.datasheet(), simulator::open, true, cost);
    }

    /** Begins the problem of a cost of the outputs on one plant, which then serves one run at a time. */
    public static Builder builder(Plant plant, Objective cost) {
        return new Builder(plant.datasheet(), random -> plant, false, cost);
    }

    @Override
    public boolean isRepeatable() {
        return isSimulated;
    }

    @Override
    public List<Picture> pictures(List<Route> routes) {
        // The signals belong to a session.
        return List.of();
    }

    @Override
    public Session begin(RunContext context) {
        return SeekingSession.begin(
                this, plants.apply(new SplittableRandom(context.random().nextLong())), protocol, context);
    }

    @Override
    public Judge judge(RunContext context) {
        return begin(context).judge(context);
    }

    /** Returns the input nearest to 0. */
    @Override
    public DMatrixRMaj start(RunContext context) {
        return fold.point(shape().zeros());
    }

    @Override
    public DMatrixRMaj admit(String key, DMatrixRMaj given) {
        return fold.point(shape().conform(key, given));
    }

    @Override
    public DMatrixRMaj present(DMatrixRMaj x) {
        return fold.input(x);
    }

    @Override
    public double distance(DMatrixRMaj x, DMatrixRMaj y) {
        return super.distance(present(x), present(y));
    }

    @Override
    public List<Finding> check(DMatrixRMaj x, RunContext context) {
        if (!isSimulated) {
            return List.of(Finding.skipped("plant", "a check does not disturb a real plant"));
        }
        try {
            return List.of(
                    Double.isFinite(judge(context).assess(x).residual())
                            ? Finding.passed("plant", "it settles at the start, and the gradient can be measured there")
                            : Finding.failed("plant", "the cost or its gradient is not finite at the start"));
        } catch (InvalidInputException unsettled) {
            return List.of(Finding.failed("plant", String.valueOf(unsettled.getMessage())));
        }
    }

    /** Collects the settings. Each method throws {@link InvalidInputException}, with its key, for a bad value. */
    public static final class Builder {
        private final Datasheet datasheet;
        private final Function<RandomGenerator, Plant> plants;
        private final boolean isSimulated;
        private final Objective cost;
        private boolean isTimed;
        private boolean plantDrifts;
        private boolean tracks;
        private Gradient gradient = Gradient.PROBING;
        private Protocol.@Nullable Rule rule;
        private double tolerance = 1e-6;
        private @Nullable Double amplitude;
        private @Nullable Double duration;
        private @Nullable Double dwell;
        private @Nullable Double timeLimit;

        private Builder(
                Datasheet datasheet, Function<RandomGenerator, Plant> plants, boolean isSimulated, Objective cost) {
            this.datasheet = datasheet;
            this.plants = plants;
            this.isSimulated = isSimulated;
            this.cost = cost;
        }

        /** Gives the cost the plant time as one more entry, after the outputs. Its optimum may then drift. */
        public Builder timedCost() {
            isTimed = true;
            return this;
        }

        /** Says that the plant's own steady state may drift. */
        public Builder driftingPlant() {
            plantDrifts = true;
            return this;
        }

        /** Keeps following the optimum until a limit or a rule ends the run, even if it seems to rest. */
        public Builder tracking() {
            tracks = true;
            return this;
        }

        /** Ends the run after the step that passes this plant time. With a drift the default is 20,000 periods. */
        public Builder duration(double time) {
            duration = positive("duration", time);
            return this;
        }

        public Builder gradient(Gradient method) {
            gradient = method;
            return this;
        }

        /** Sets how far a probe or the dither moves each input; by default from 0.01% to 10% of it, as the readings allow. */
        public Builder amplitude(double size) {
            amplitude = positive("amplitude", size);
            return this;
        }

        /** Replaces the default: {@code AVERAGE} for a noisy or drifting plant, else {@code FORECAST}. */
        public Builder settling(Settling by) {
            rule = Protocol.Rule.valueOf(by.name());
            return this;
        }

        /** Sets ε: a rate for {@code STATE} and {@code COST}, else a share of the output's change. The default is 1e-6. */
        public Builder settlingTolerance(double epsilon) {
            tolerance = positive("settling.tolerance", epsilon);
            return this;
        }

        /** Sets the window of {@code COST} and {@code AVERAGE}, by default 12 periods, or the others' least wait. */
        public Builder dwell(double time) {
            dwell = positive("settling.dwell", time);
            return this;
        }

        /** Sets how long one value may take; by default 100,000 periods. */
        public Builder timeLimit(double time) {
            timeLimit = positive("settling.time-limit", time);
            return this;
        }

        public ExtremumSeeking build() {
            var patience = new Protocol.Patience(rule, tolerance, dwell, timeLimit);
            if (dwell != null && dwell >= (timeLimit != null ? timeLimit : 1e5 * datasheet.period())) {
                throw new InvalidInputException("settling.dwell", "dwell must be below the time limit");
            }
            if (datasheet.noise() > 0 && (rule == Protocol.Rule.FORECAST || rule == Protocol.Rule.COST)) {
                throw new InvalidInputException(
                        "settling.rule", "noisy readings never settle by this rule; use average");
            }
            boolean isSynchronous = gradient == Gradient.SYNCHRONOUS;
            return new ExtremumSeeking(
                    this,
                    new Protocol(cost, isTimed, plantDrifts, tracks, isSynchronous, amplitude, duration, patience));
        }

        private static double positive(String key, double value) {
            if (!(value > 0 && Double.isFinite(value))) {
                throw new InvalidInputException(key, key + " must be finite and above 0, not " + value);
            }
            return value;
        }
    }
}
