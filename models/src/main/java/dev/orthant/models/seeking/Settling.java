package dev.orthant.models.seeking;

import java.util.Optional;

/** A rule for when a value counts. */
interface Settling {
    /**
     * Watches a plant whose input has just changed.
     *
     * @param deadline the count of periods at which to give up, and return nothing
     */
    Optional<Reading> await(Rig rig, long deadline);
}
