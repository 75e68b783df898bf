package com.example.torus;

import dev.orthant.api.solver.Solver;
import dev.orthant.testkit.SolverContract;

class AdaptiveDescentTest extends SolverContract {
    @Override
    protected Solver solver() {
        return new AdaptiveDescent();
    }
}
