package dev.orthant.api;

import java.util.Optional;

/**
 * Something that may offer more than its interface: geodesics, a Jacobian, another form of the same problem.
 *
 * <p>Law: the answer for a type never changes. A wrapper passes on those capabilities that stay true of it.
 */
public interface Capable {
    /** Returns this object seen as {@code type}, if it can be. By default that means implementing the type. */
    default <T> Optional<T> as(Class<T> type) {
        return type.isInstance(this) ? Optional.of(type.cast(this)) : Optional.empty();
    }
}
