package dev.orthant.api.plugin;

import dev.orthant.api.problem.Problem;

/** Provides a type of problem. Law: {@link Options#shapeHint} is the shape of the user's start or reference. */
public interface ProblemProvider extends Provider<Problem> {}
