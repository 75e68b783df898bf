package dev.orthant.api.problem;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;

/**
 * What a run lends to its solver or its judge: counters, seeded random numbers and a place for remarks. It serves one
 * thread.
 *
 * <p>Law: the same seed gives the same random numbers.
 */
@SuppressWarnings("EnumOrdinal") // Counting is on the path of every evaluation, and the array is private.
public final class RunContext {
    private final long[] counts = new long[Work.values().length];
    private final Map<String, Object> settings = new LinkedHashMap<>();
    private final Set<String> notes = new LinkedHashSet<>();
    private final RandomGenerator random;
    private final Runnable guard;
    private final @Nullable RunContext outer;

    private RunContext(long seed, Runnable guard, @Nullable RunContext outer) {
        this.outer = outer;
        this.random = new SplittableRandom(seed);
        this.guard = guard;
    }

    /** Returns a context without limits, for work outside a run. */
    public static RunContext of(long seed) {
        return new RunContext(seed, () -> {}, null);
    }

    /** Returns a context that calls a guard before each evaluation; the guard ends the work by throwing. */
    public static RunContext of(long seed, Runnable guard) {
        return new RunContext(seed, guard, null);
    }

    /** Returns a context whose evaluations this one counts and limits too. Several threads may each use one, while this one waits. */
    public RunContext nested(long seed, Runnable ownGuard) {
        return new RunContext(seed, ownGuard, this);
    }

    /**
     * Announces an evaluation. When the run is cancelled or out of budget this throws an unchecked exception that the run
     * loop catches, so let it pass.
     */
    public void count(Work work) {
        guard.run();
        if (outer != null) {
            synchronized (outer.counts) {
                outer.count(work);
            }
        }
        counts[work.ordinal()]++;
    }

    /** Lets the run end here, as {@link #count} does, during long work that is no evaluation. */
    public void checkpoint() {
        guard.run();
        if (outer != null) {
            synchronized (outer.counts) {
                outer.checkpoint();
            }
        }
    }

    public long counted(Work work) {
        return counts[work.ordinal()];
    }

    /** Returns the number of evaluations of all kinds. */
    public long counted() {
        long total = 0;
        for (long count : counts) {
            total += count;
        }
        return total;
    }

    public RandomGenerator random() {
        return random;
    }

    /** Adds a sentence for the user to the result, once. */
    public void note(String sentence) {
        notes.add(sentence);
    }

    public List<String> notes() {
        return List.copyOf(notes);
    }

    /** Reports the value that an option has in effect: text, a number or a flag. */
    public void setting(String option, Object value) {
        settings.put(option, value);
    }

    public Map<String, Object> settings() {
        return Collections.unmodifiableMap(new LinkedHashMap<>(settings));
    }
}
