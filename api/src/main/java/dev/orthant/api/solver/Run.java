package dev.orthant.api.solver;

import dev.orthant.api.InvalidInputException;
import dev.orthant.api.linalg.Linalg;
import dev.orthant.api.linalg.Parallel;
import dev.orthant.api.problem.Problem;
import dev.orthant.api.problem.RunContext;
import dev.orthant.api.problem.Sense;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.ejml.data.DMatrixRMaj;
import org.jspecify.annotations.Nullable;

/**
 * One solver on one problem. Call {@link #finish}, or drive it with {@link #step}.
 *
 * <p>Laws: the same problem, solver, start and seed give the same result, whatever the number of threads. The status is
 * {@link Status#CONVERGED} only if the problem's judge measured a passing residual at the very point returned. Only {@link
 * #cancel} may be called from another thread. An exception from the problem or the solver passes through.
 */
public final class Run {
    private final Builder setup;
    private final Limits limits;
    private @Nullable Loop loop;
    private @Nullable Result result;

    private Run(Builder setup) {
        this.setup = setup;
        this.limits = new Limits(setup.maxIterations, setup.maxEvaluations, setup.maxSeconds);
    }

    /**
     * Begins to describe a run.
     *
     * @throws InvalidInputException if the solver does not fit the problem
     */
    public static Builder builder(Problem problem, Solver solver) {
        Optional<String> objection = solver.fit(problem).objection();
        if (objection.isPresent()) {
            throw new InvalidInputException("solver", solver.name() + " does not fit this problem: " + objection.get());
        }
        return new Builder(problem, solver);
    }

    /** Takes one step unless the run has ended, and tells whether it can take another. */
    public boolean step() {
        return Parallel.withThreads(setup.threads, () -> {
            Loop open = loop();
            if (!open.hasEnded()) {
                open.step();
            }
            return !open.hasEnded();
        });
    }

    /** Returns the state after the latest step. */
    public Progress progress() {
        return Parallel.withThreads(setup.threads, () -> loop().progress());
    }

    /** Takes the remaining steps and returns the result. */
    public Result finish() {
        if (result == null) {
            result = Parallel.withThreads(setup.threads, () -> {
                Loop open = loop();
                while (!open.hasEnded()) {
                    open.step();
                }
                return open.result();
            });
        }
        return result;
    }

    /** Ends the run at its next evaluation, with the point reached. Interrupting the run's thread does the same. */
    public void cancel() {
        limits.cancel();
    }

    /**
     * Lets the run that is working on this thread end here, if it is cancelled or out of time. A cost or an operator that
     * waits for long calls it now and then, and lets the unchecked exception pass.
     *
     * @throws java.util.concurrent.CancellationException outside a run, if the thread is interrupted
     */
    public static void checkpoint() {
        Watch.check();
    }

    private Loop loop() {
        if (loop == null) {
            Loop opened = new Loop(setup, limits);
            opened.begin();
            loop = opened;
        }
        return loop;
    }

    /** The choices for a run. Each method throws {@link InvalidInputException}, with its key, for a bad value. */
    public static final class Builder {
        final Problem problem;
        final Solver solver;
        final List<Observer> observers = new ArrayList<>();

        @Nullable
        DMatrixRMaj start;

        @Nullable
        Stop stop;

        long seed;
        private @Nullable RunContext outer;
        private @Nullable DMatrixRMaj reference;
        private long maxIterations;
        private long maxEvaluations = Long.MAX_VALUE;
        private double maxSeconds = Double.POSITIVE_INFINITY;
        private int threads = Parallel.threads();

        private Builder(Problem problem, Solver solver) {
            this.problem = problem;
            this.solver = solver;
            this.maxIterations = solver.maxIterations();
        }

        /** Starts here, or at the nearest point that the problem allows. */
        public Builder start(DMatrixRMaj point) {
            start = problem.admit("start", point);
            return this;
        }

        /** Starts at this vector. */
        public Builder start(double... entries) {
            return start(Linalg.vector(entries));
        }

        /** Names a known solution, from which {@link Progress#error} is measured. */
        public Builder reference(DMatrixRMaj point) {
            reference = problem.admit("reference", point);
            return this;
        }

        /** Seeds every random choice; the default is 0. */
        public Builder seed(long value) {
            seed = value;
            return this;
        }

        /** Replaces the default rule. */
        public Builder stop(Stop rule) {
            stop = rule;
            return this;
        }

        public Builder maxIterations(long limit) {
            requireAtLeast("stop.max-iterations", (double) limit, 0);
            maxIterations = limit;
            return this;
        }

        /** Limits the solver's evaluations, of all kinds together. */
        public Builder maxEvaluations(long limit) {
            requireAtLeast("stop.max-evaluations", (double) limit, 0);
            maxEvaluations = limit;
            return this;
        }

        public Builder maxSeconds(double limit) {
            requireAtLeast("stop.max-seconds", limit, 0);
            maxSeconds = limit;
            return this;
        }

        /** Limits the threads that kernels use; the default is one for each core. */
        public Builder threads(int count) {
            requireAtLeast("threads", count, 1);
            threads = count;
            return this;
        }

        /** Makes this run a part of another, which counts all its evaluations and can end it. */
        public Builder within(RunContext context) {
            outer = context;
            return this;
        }

        /** Adds an observer, such as a {@link History}. */
        public Builder observe(Observer observer) {
            observers.add(observer);
            return this;
        }

        /** Returns a run that has done nothing yet. Later changes to this builder do not reach it. */
        public Run build() {
            if (watches(Stop.Subject.ERROR) && reference == null) {
                throw new InvalidInputException("stop.error", "the rule on the error needs a reference");
            }
            if (watches(Stop.Subject.VALUE) && problem.sense() == Sense.NONE) {
                throw new InvalidInputException("stop", "this problem has no value for a rule to watch");
            }
            Builder copy = new Builder(problem, solver);
            copy.observers.addAll(observers);
            copy.start = start;
            copy.stop = stop;
            copy.seed = seed;
            copy.outer = outer;
            copy.reference = reference;
            copy.maxIterations = maxIterations;
            copy.maxEvaluations = maxEvaluations;
            copy.maxSeconds = maxSeconds;
            copy.threads = threads;
            return new Run(copy);
        }

        /** Builds the run and finishes it. */
        public Result solve() {
            return build().finish();
        }

        RunContext context(long contextSeed, Runnable guard) {
            return outer == null ? RunContext.of(contextSeed, guard) : outer.nested(contextSeed, guard);
        }

        boolean hasTimeLimit() {
            return maxSeconds < Double.POSITIVE_INFINITY;
        }

        Builder atMostSeconds(double limit) {
            return maxSeconds(Math.min(limit, maxSeconds));
        }

        Tracker tracker(Problem solved) {
            boolean needsSteps = watches(Stop.Subject.STEP) || watches(Stop.Subject.OTHER);
            for (Observer observer : observers) {
                needsSteps |= observer.needsSteps();
            }
            return new Tracker(problem, solved, reference, needsSteps, watches(Stop.Subject.GRADIENT));
        }

        private boolean watches(Stop.Subject subject) {
            return stop != null && stop.watches(subject);
        }

        private static void requireAtLeast(String key, double value, int least) {
            if (!(value >= least)) {
                throw new InvalidInputException(key, key + " must be at least " + least);
            }
        }
    }
}
