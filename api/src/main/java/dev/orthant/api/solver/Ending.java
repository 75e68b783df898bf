package dev.orthant.api.solver;

/** A cause to end a run, before the judge has had the last word. */
record Ending(Status status, String reason) {
    Ending stronger(Ending other) {
        return other.status.compareTo(status) < 0 ? other : this;
    }
}
