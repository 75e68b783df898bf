package dev.orthant.solvers.equilibrium;

import dev.orthant.api.Shape;
import dev.orthant.api.function.Formula;
import dev.orthant.api.function.Operator;
import dev.orthant.api.linalg.Linalg;
import dev.orthant.api.minimize.ConstrainedMinimization;
import dev.orthant.api.problem.Problem;
import dev.orthant.api.set.ConvexSet;
import dev.orthant.api.solver.Solver;
import dev.orthant.api.variational.FixedPoint;
import dev.orthant.formulas.Formulas;
import dev.orthant.sets.Ball;
import dev.orthant.sets.Box;
import dev.orthant.sets.Simplex;
import dev.orthant.testkit.Fixture;
import dev.orthant.testkit.SolverContract;
import java.util.List;
import java.util.function.DoubleFunction;
import org.ejml.data.DMatrixRMaj;
import org.junit.jupiter.api.Nested;

class FastSolverContractsTest {
    private static final String SPIRAL = "[2, 1, 0; -1, 2, 1; 0, -1, 2] * y + y .^ 3 / 10";
    private static final DMatrixRMaj START = Linalg.vector(0.5, 0.3, 0.4);

    /** At (1, 0, 0) the spiral is (2.1, −1, 0), and each offset makes −F normal to its set there. */
    private static List<Fixture> inequalities() {
        return List.of(
                fixture("on the space", "[-2.1; 1; 0]", Inequality.SPACE),
                fixture("on the orthant", "[-2.1; 2; 1]", Inequality.ORTHANT),
                fixture("on a ball", "[-3.1; 1; 0]", Ball::new),
                fixture("on a simplex", "[-1.1; 3; 2]", Simplex::new),
                Fixture.of("a cost on a box", FastSolverContractsTest::cost, START, Linalg.vector(1, 0, 0.5)));
    }

    private static Fixture fixture(String name, String offset, DoubleFunction<ConvexSet> set) {
        Inequality inequality = Inequality.of(name, SPIRAL + " + " + offset, set, 1, 0, 0);
        return Fixture.of(name, a -> inequality.problem(a, 1), START, Linalg.vector(1, 0, 0));
    }

    private static Problem cost(double scale) {
        Shape shape = Shape.of(3, 1);
        Formula squares = Formulas.parse(scale + " * sum([1; 2; 3] .* (x - [2; -1; 0.5]) .^ 2)");
        return ConstrainedMinimization.minimize(new Box(0, 1), shape, squares.objective(shape));
    }

    abstract static class OnInequalities extends SolverContract {
        @Override
        protected List<Fixture> fixtures() {
            return inequalities();
        }
    }

    abstract static class OnFixedPoints extends SolverContract {
        @Override
        protected List<Fixture> fixtures() {
            Shape shape = Shape.of(2, 1);
            Operator turn = Formulas.parse("[3 - x(2); x(1) + 1]").operator(shape);
            Operator cosine = Formulas.parse("cos(x)").operator(shape);
            DMatrixRMaj start = Linalg.vector(0.1, 0.9);
            double dottie = 0.7390851332151607;
            return List.of(
                    Fixture.of(
                            "a quarter turn",
                            a -> FixedPoint.of(turn, ConvexSet.space(), shape),
                            start,
                            Linalg.vector(1, 2)),
                    Fixture.of(
                            "the cosine",
                            a -> FixedPoint.of(cosine, new Box(0, 1), shape),
                            start,
                            Linalg.vector(dottie, dottie)));
        }

        /** A map has the units of its point, so it has no scale of its own. */
        @Override
        protected double[] scales() {
            return new double[0];
        }
    }

    @Nested
    class OfSemismoothNewton extends OnInequalities {
        @Override
        protected Solver solver() {
            return SemismoothNewton.builder().build();
        }
    }

    @Nested
    class OfProjectionMethod extends OnInequalities {
        @Override
        protected Solver solver() {
            return ProjectionMethod.builder().build();
        }
    }

    @Nested
    class OfExtragradient extends OnInequalities {
        @Override
        protected Solver solver() {
            return Extragradient.builder().build();
        }
    }

    @Nested
    class OfForwardBackwardForward extends OnInequalities {
        @Override
        protected Solver solver() {
            return ForwardBackwardForward.builder().build();
        }
    }

    @Nested
    class OfGoldenRatio extends OnInequalities {
        @Override
        protected Solver solver() {
            return GoldenRatio.builder().build();
        }
    }

    @Nested
    class OfKrasnoselskiiMann extends OnFixedPoints {
        @Override
        protected Solver solver() {
            return KrasnoselskiiMann.builder().build();
        }
    }

    @Nested
    class OfHalpern extends OnFixedPoints {
        @Override
        protected Solver solver() {
            return Halpern.builder().build();
        }
    }

    @Nested
    class OfAnderson extends OnFixedPoints {
        @Override
        protected Solver solver() {
            return Anderson.builder().build();
        }
    }
}
