package dev.orthant.api.plugin;

import dev.orthant.api.manifold.Retraction;

/** Provides a retraction. Law: the retraction has the name that is declared. */
public interface RetractionProvider extends Provider<Retraction> {}
