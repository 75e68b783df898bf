package dev.orthant.api.plugin;

import dev.orthant.api.function.Operator;

/** Provides an operator. Law: {@link Options#shapeHint} is the shape of its argument. */
public interface OperatorProvider extends Provider<Operator> {}
