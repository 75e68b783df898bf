package dev.orthant.api.plugin;

import dev.orthant.api.Shape;

/**
 * A plugin that the user chose and configured inside another, not yet made, because the outer one may know its size.
 *
 * <p>Law: it can be made any number of times.
 */
public interface Configured<T> {
    T create();

    /** Makes it for points of this shape, as far as its own options leave the size open. */
    T create(Shape hint);
}
