package dev.orthant.api.function;

/**
 * The capability of a cost whose minimiser may well lie on a kink, as that of a maximum or a sum of absolute values does.
 * It is a hint for the choice of a solver, and promises nothing.
 */
public interface Nonsmooth {}
