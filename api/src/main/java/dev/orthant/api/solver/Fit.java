package dev.orthant.api.solver;

import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A solver's answer to whether it suits a problem.
 *
 * <p>Law: where no solver is named, the fitting one of the highest rank runs, and among equals the first by name.
 */
public final class Fit {
    private static final Fit YES = new Fit(null, 0);

    private final @Nullable String objection;
    private final int rank;

    private Fit(@Nullable String objection, int rank) {
        this.objection = objection;
        this.rank = rank;
    }

    /** Fits, with rank 0. */
    public static Fit yes() {
        return YES;
    }

    /** Fits, and bids to be the default: general methods rank from 10 to 49, those for a special structure from 50. */
    public static Fit preferred(int rank) {
        return new Fit(null, rank);
    }

    /** Does not fit, for a reason such as "it needs a cost on a manifold". */
    public static Fit no(String objection) {
        return new Fit(objection, Integer.MIN_VALUE);
    }

    public boolean fits() {
        return objection == null;
    }

    public Optional<String> objection() {
        return Optional.ofNullable(objection);
    }

    public int rank() {
        return rank;
    }
}
