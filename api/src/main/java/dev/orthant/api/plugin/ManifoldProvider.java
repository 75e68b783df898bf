package dev.orthant.api.plugin;

import dev.orthant.api.manifold.Manifold;

/** Provides a manifold. Law: sizes that the options leave open are taken from {@link Options#shapeHint}. */
public interface ManifoldProvider extends Provider<Manifold> {}
