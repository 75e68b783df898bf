package dev.orthant.api.solver;

import dev.orthant.api.InvalidInputException;
import dev.orthant.api.problem.Experiment;
import dev.orthant.api.problem.Problem;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Runs side by side, as for the table at the end of a paper.
 *
 * <p>Laws: every run is rehearsed before any is timed, so that the first does not pay for compiling shared code. A short run is
 * repeated, and the repeat of median time is reported. An experiment that cannot be repeated runs just once. An exception ends only
 * its own trial. Only {@link #cancel} may be called from another thread.
 */
public final class Comparison {
    private static final double WARM_UP_SECONDS = 0.5;
    private static final int MOST_WARM_UPS = 300;
    private static final double TIMING_SECONDS = 0.2;
    private static final int MOST_TIMINGS = 15;

    private final List<Entry> entries;
    private final double leastAllowance;
    private final double allowanceFactor;
    private volatile boolean isCancelled;
    private volatile @Nullable Run current;

    private record Entry(String name, Supplier<Run.Builder> runs) {}

    private Comparison(Builder builder) {
        this.entries = List.copyOf(builder.entries);
        this.leastAllowance = builder.leastAllowance;
        this.allowanceFactor = builder.allowanceFactor;
    }

    public static Builder builder() {
        return new Builder();
    }

    /** Compares solvers from the problem's own start. */
    public static List<Trial> of(Problem problem, Solver... solvers) {
        Builder builder = builder();
        for (Solver solver : solvers) {
            builder.add(solver.name(), () -> Run.builder(problem, solver));
        }
        return builder.build().finish();
    }

    /** Returns a trial for each entry, in their order. After a cancellation, those that had not begun are missing. */
    public List<Trial> finish() {
        entries.forEach(this::warmUp);
        List<Timing> timings = new ArrayList<>();
        double allowance = Double.POSITIVE_INFINITY;
        for (Entry entry : entries) {
            if (hasStopped() && !timings.isEmpty()) {
                break;
            }
            Timing timing = new Timing(entry, allowance);
            timing.repeat();
            timings.add(timing);
            if (allowance == Double.POSITIVE_INFINITY
                    && timing.median().result().isPresent()) {
                allowance = Math.max(leastAllowance, Math.ceil(allowanceFactor * secondsOf(timing.median())));
            }
        }
        // In turns, so that compiling which is still under way helps all alike.
        for (int round = 1; round < MOST_TIMINGS; round++) {
            timings.stream().filter(timing -> timing.wantsMore && !hasStopped()).forEach(Timing::repeat);
        }
        return timings.stream().map(Timing::median).toList();
    }

    /** Cancels the run that is under way, and skips the rest. */
    public void cancel() {
        isCancelled = true;
        Run run = current;
        if (run != null) {
            run.cancel();
        }
    }

    private void warmUp(Entry entry) {
        try {
            double spent = 0;
            for (int round = 0; round < MOST_WARM_UPS && spent < WARM_UP_SECONDS && !hasStopped(); round++) {
                long began = System.nanoTime();
                Run.Builder run = entry.runs.get();
                if (!isRepeatable(run)) {
                    return;
                }
                record(entry, run.atMostSeconds(WARM_UP_SECONDS));
                spent += (System.nanoTime() - began) * 1e-9;
            }
        } catch (RuntimeException | LinkageError | AssertionError | VirtualMachineError reportedWhenTimed) {
            // The timed run meets it again.
        }
    }

    private Trial record(Entry entry, Run.Builder builder) {
        Recorder recorder = new Recorder();
        Run run = builder.observe(recorder).build();
        current = run;
        if (isCancelled) {
            run.cancel();
        }
        return recorder.trial(entry.name, run.finish());
    }

    private boolean hasStopped() {
        return isCancelled || Thread.currentThread().isInterrupted();
    }

    private static boolean isRepeatable(Run.Builder run) {
        return run.problem.as(Experiment.class).map(Experiment::isRepeatable).orElse(true);
    }

    private static double secondsOf(Trial trial) {
        return trial.result().orElseThrow().seconds();
    }

    /** The timed runs of one entry. */
    private final class Timing {
        private final Entry entry;
        private final double allowance;
        private final List<Trial> repeats = new ArrayList<>();
        private double spent;
        private boolean wantsMore;

        Timing(Entry entry, double allowance) {
            this.entry = entry;
            this.allowance = allowance;
        }

        void repeat() {
            long began = System.nanoTime();
            try {
                Run.Builder run = entry.runs.get();
                Trial trial = record(entry, run.hasTimeLimit() ? run : run.atMostSeconds(allowance));
                if (repeats.isEmpty() || !hasStopped()) {
                    repeats.add(trial);
                }
                spent += (System.nanoTime() - began) * 1e-9;
                wantsMore = isRepeatable(run) && spent < TIMING_SECONDS;
                repeats.sort(Comparator.comparingDouble(Comparison::secondsOf));
            } catch (RuntimeException | LinkageError | AssertionError | VirtualMachineError failure) {
                repeats.clear();
                repeats.add(new Trial(entry.name, null, failure));
                wantsMore = false;
            }
        }

        Trial median() {
            return repeats.get((repeats.size() - 1) / 2);
        }
    }

    /** Collects the entries. */
    public static final class Builder {
        private final List<Entry> entries = new ArrayList<>();
        private double leastAllowance = Double.POSITIVE_INFINITY;
        private double allowanceFactor = 1;

        private Builder() {}

        /** Adds an entry. The supplier is called for every repeat, and must describe the same run in a new builder. */
        public Builder add(String name, Supplier<Run.Builder> runs) {
            entries.add(new Entry(name, runs));
            return this;
        }

        /** Allows a run without a time limit of its own this multiple of the first run's time, but at least some seconds. */
        public Builder patience(double factor, double leastSeconds) {
            if (!(factor > 0 && leastSeconds >= 0)) {
                throw new InvalidInputException("patience needs a factor above 0, and seconds of at least 0");
            }
            allowanceFactor = factor;
            leastAllowance = leastSeconds;
            return this;
        }

        public Comparison build() {
            return new Comparison(this);
        }
    }
}
