package dev.orthant.solvers.vkd;

import dev.orthant.api.solver.Solver;
import dev.orthant.testkit.SolverContract;
import org.junit.jupiter.api.Nested;

class ContractsTest {
    @Nested
    class Overstepping extends SolverContract {
        @Override
        protected Solver solver() {
            return Vkd.builder().build();
        }
    }

    @Nested
    class Striding extends SolverContract {
        @Override
        protected Solver solver() {
            return RAlgorithm.builder().build();
        }
    }
}
