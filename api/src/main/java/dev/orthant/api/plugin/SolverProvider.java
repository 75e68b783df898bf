package dev.orthant.api.plugin;

import dev.orthant.api.solver.Solver;

/** Provides a solver. Laws: it has the name that is declared; one with a required option is never a default. */
public interface SolverProvider extends Provider<Solver> {}
