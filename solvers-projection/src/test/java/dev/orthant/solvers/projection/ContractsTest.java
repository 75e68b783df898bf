package dev.orthant.solvers.projection;

import static dev.orthant.solvers.projection.Problems.matrix;
import static dev.orthant.solvers.projection.Problems.meet;
import static dev.orthant.solvers.projection.Problems.point;
import static dev.orthant.solvers.projection.Problems.row;
import static dev.orthant.solvers.projection.Problems.scaled;
import static dev.orthant.solvers.projection.Problems.sum;

import dev.orthant.api.feasibility.SplitFeasibility;
import dev.orthant.api.linalg.Linalg;
import dev.orthant.api.set.ConvexSet;
import dev.orthant.api.solver.Solver;
import dev.orthant.sets.Ball;
import dev.orthant.sets.Box;
import dev.orthant.sets.Hyperplane;
import dev.orthant.sets.Simplex;
import dev.orthant.testkit.Fixture;
import dev.orthant.testkit.SolverContract;
import java.util.List;
import org.junit.jupiter.api.Nested;

class ContractsTest {
    /** Holds a solver to the contract on those of these problems that it fits. Each has one solution. */
    abstract static class OnConvexSets extends SolverContract {
        private final Solver solver;

        OnConvexSets(Solver solver) {
            this.solver = solver;
        }

        @Override
        protected Solver solver() {
            return solver;
        }

        @Override
        protected List<Fixture> fixtures() {
            return List.of(
                    Fixture.of(
                            "a bowl in a box",
                            scale -> sum(
                                    new Box(0.5, 1.5),
                                    3,
                                    scale,
                                    (i, x) -> Math.cosh(x - i),
                                    (i, x) -> Math.sinh(x - i)),
                            Linalg.vector(3, 0.7, -1),
                            Linalg.vector(0.5, 1, 1.5)),
                    Fixture.of(
                            "a bowl on the simplex",
                            scale -> sum(
                                    new Simplex(7), 3, scale, (i, x) -> (x * x / 2) * (1 << i), (i, x) -> x * (1 << i)),
                            Linalg.vector(1, 1, 5),
                            Linalg.vector(4, 2, 1)),
                    Fixture.of(
                            "equations",
                            scale -> SplitFeasibility.of(
                                    Box.nonnegative(),
                                    matrix(scale, row(2, 1), row(1, 3), row(1, 0)),
                                    point(scale, 4, 7, 1)),
                            Linalg.vector(-3, 5),
                            Linalg.vector(1, 2)),
                    Fixture.of(
                            "two lines",
                            scale -> meet(line(scale, 1, 2, 5), line(1, 3, -1, 1)),
                            Linalg.vector(-3, 5),
                            Linalg.vector(1, 2)),
                    Fixture.of(
                            "two lines in a disc",
                            scale -> meet(line(scale, 1, 2, 5), new Ball(3), line(1, 3, -1, 1)),
                            Linalg.vector(-3, 5),
                            Linalg.vector(1, 2)));
        }

        private static ConvexSet line(double scale, double a, double b, double offset) {
            return new Hyperplane(scaled(scale, a, b), scale * offset);
        }
    }

    @Nested
    class OfProjectedGradient extends OnConvexSets {
        OfProjectedGradient() {
            super(ProjectedGradient.builder().build());
        }
    }

    @Nested
    class OfAcceleratedProjectedGradient extends OnConvexSets {
        OfAcceleratedProjectedGradient() {
            super(AcceleratedProjectedGradient.builder().build());
        }
    }

    @Nested
    class OfSpectralProjectedGradient extends OnConvexSets {
        OfSpectralProjectedGradient() {
            super(SpectralProjectedGradient.builder().build());
        }
    }

    @Nested
    class OfProjectedLbfgs extends OnConvexSets {
        OfProjectedLbfgs() {
            super(ProjectedLbfgs.builder().build());
        }
    }

    @Nested
    class OfCq extends OnConvexSets {
        OfCq() {
            super(Cq.builder().build());
        }
    }

    @Nested
    class OfLandweber extends OnConvexSets {
        OfLandweber() {
            super(Landweber.builder().build());
        }
    }

    @Nested
    class OfRelaxedCq extends OnConvexSets {
        OfRelaxedCq() {
            super(RelaxedCq.builder().build());
        }
    }

    @Nested
    class OfAdaptiveCq extends OnConvexSets {
        OfAdaptiveCq() {
            super(AdaptiveCq.builder().build());
        }
    }

    @Nested
    class OfCyclicProjections extends OnConvexSets {
        OfCyclicProjections() {
            super(CyclicProjections.builder().build());
        }
    }

    @Nested
    class OfSimultaneousProjections extends OnConvexSets {
        OfSimultaneousProjections() {
            super(SimultaneousProjections.builder().build());
        }
    }

    @Nested
    class OfDykstra extends OnConvexSets {
        OfDykstra() {
            super(Dykstra.builder().build());
        }
    }

    @Nested
    class OfDouglasRachford extends OnConvexSets {
        OfDouglasRachford() {
            super(DouglasRachford.builder().build());
        }
    }
}
