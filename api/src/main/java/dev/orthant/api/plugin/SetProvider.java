package dev.orthant.api.plugin;

import dev.orthant.api.set.ConvexSet;

/** Provides a convex set. Law: sizes that the options leave open are taken from {@link Options#shapeHint}. */
public interface SetProvider extends Provider<ConvexSet> {}
