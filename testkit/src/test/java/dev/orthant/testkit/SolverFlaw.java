package dev.orthant.testkit;

import java.util.stream.Stream;

/** The flaws that a {@link FlawedDescent} can have, each with a law that it breaks. */
enum SolverFlaw {
    NONE(null),
    FITS_NOTHING("some fixture fits"),
    FITS_ANYTHING("it refuses a problem of an unknown kind"),
    CLAIMS_CONVERGENCE("it converges to the known solution"),
    FIXED_STEP("gives the same digits"),
    SHIFTS_START("a start at the solution takes no step"),
    DIVIDES_BY_ZERO("steps from the solution stay there"),
    LEAPS_ON_NOISE("a tolerance of 0 does no harm"),
    CHANGES_START("it changes neither the start nor the problem"),
    IGNORES_SEED("a seed repeats a run"),
    KEEPS_STATE("runs of one solver do not disturb each other"),
    SHARES_SCRATCH("threads can share the solver"),
    DOES_NOT_COUNT("it counts every evaluation"),
    SHOWS_TRIAL_POINTS("it stops at a limit, on a whole iterate"),
    SWALLOWS_EXCEPTIONS("it stops when cancelled"),
    BACKS_OFF_TO_NAN("it ends honestly where a long step meets NaN"),
    RETRIES_FOR_EVER("it ends honestly where NaN bars the way"),
    BACKTRACKS_FOR_EVER("it ends honestly on a gradient of the wrong sign"),
    EXPANDS_FOR_EVER("it never converges on an unbounded cost");

    final String law;

    SolverFlaw(String law) {
        this.law = law;
    }

    static Stream<SolverFlaw> all() {
        return Stream.of(values()).filter(flaw -> flaw.law != null);
    }
}
